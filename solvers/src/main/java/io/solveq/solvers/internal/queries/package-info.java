@NullMarked
package io.solveq.solvers.internal.queries;

import org.jspecify.annotations.NullMarked;
