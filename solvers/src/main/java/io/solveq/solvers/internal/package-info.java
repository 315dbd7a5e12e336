@NullMarked
package io.solveq.solvers.internal;

import org.jspecify.annotations.NullMarked;
