@NullMarked
package io.solveq.solvers.internal.algebra;

import org.jspecify.annotations.NullMarked;
