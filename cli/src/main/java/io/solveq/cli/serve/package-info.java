@NullMarked
package io.solveq.cli.serve;

import org.jspecify.annotations.NullMarked;
