@NullMarked
package io.solveq.solvers.internal.cbc;

import org.jspecify.annotations.NullMarked;
