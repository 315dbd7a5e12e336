@NullMarked
package io.solveq.solvers.internal.solve;

import org.jspecify.annotations.NullMarked;
