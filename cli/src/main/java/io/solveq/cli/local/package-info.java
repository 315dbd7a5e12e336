@NullMarked
package io.solveq.cli.local;

import org.jspecify.annotations.NullMarked;
