@NullMarked
package io.solveq.solvers.internal.team;

import org.jspecify.annotations.NullMarked;
