@NullMarked
package io.solveq.cli.outcome;

import org.jspecify.annotations.NullMarked;
