@NullMarked
package io.solveq.solvers.internal.lowering;

import org.jspecify.annotations.NullMarked;
