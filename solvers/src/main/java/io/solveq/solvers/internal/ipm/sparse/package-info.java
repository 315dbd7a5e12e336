@NullMarked
package io.solveq.solvers.internal.ipm.sparse;

import org.jspecify.annotations.NullMarked;
