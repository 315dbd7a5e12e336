@NullMarked
package io.solveq.solvers.internal.scip;

import org.jspecify.annotations.NullMarked;
