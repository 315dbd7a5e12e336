@NullMarked
package io.solveq.solvers.internal.proof;

import org.jspecify.annotations.NullMarked;
