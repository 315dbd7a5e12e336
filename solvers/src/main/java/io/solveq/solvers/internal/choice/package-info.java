@NullMarked
package io.solveq.solvers.internal.choice;

import org.jspecify.annotations.NullMarked;
