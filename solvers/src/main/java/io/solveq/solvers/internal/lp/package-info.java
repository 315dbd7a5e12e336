@NullMarked
package io.solveq.solvers.internal.lp;

import org.jspecify.annotations.NullMarked;
