@NullMarked
package io.solveq.solvers.internal.backend;

import org.jspecify.annotations.NullMarked;
