@NullMarked
package io.solveq.solvers.internal.conditioning;

import org.jspecify.annotations.NullMarked;
