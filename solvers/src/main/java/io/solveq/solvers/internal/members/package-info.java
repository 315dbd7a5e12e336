@NullMarked
package io.solveq.solvers.internal.members;

import org.jspecify.annotations.NullMarked;
