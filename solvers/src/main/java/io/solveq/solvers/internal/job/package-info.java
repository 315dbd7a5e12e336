@NullMarked
package io.solveq.solvers.internal.job;

import org.jspecify.annotations.NullMarked;
