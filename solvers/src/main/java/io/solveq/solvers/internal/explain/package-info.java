@NullMarked
package io.solveq.solvers.internal.explain;

import org.jspecify.annotations.NullMarked;
