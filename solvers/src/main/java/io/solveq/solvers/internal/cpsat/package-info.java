@NullMarked
package io.solveq.solvers.internal.cpsat;

import org.jspecify.annotations.NullMarked;
