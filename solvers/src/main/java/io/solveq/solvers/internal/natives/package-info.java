@NullMarked
package io.solveq.solvers.internal.natives;

import org.jspecify.annotations.NullMarked;
