@NullMarked
package io.solveq.solvers.internal.highs;

import org.jspecify.annotations.NullMarked;
