@NullMarked
package io.solveq.solvers.internal.ipm;

import org.jspecify.annotations.NullMarked;
