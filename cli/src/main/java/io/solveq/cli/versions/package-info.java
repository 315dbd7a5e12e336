@NullMarked
package io.solveq.cli.versions;

import org.jspecify.annotations.NullMarked;
