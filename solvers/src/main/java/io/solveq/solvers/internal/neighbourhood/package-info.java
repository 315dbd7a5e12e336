@NullMarked
package io.solveq.solvers.internal.neighbourhood;

import org.jspecify.annotations.NullMarked;
