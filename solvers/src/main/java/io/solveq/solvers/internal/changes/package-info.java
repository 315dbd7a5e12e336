@NullMarked
package io.solveq.solvers.internal.changes;

import org.jspecify.annotations.NullMarked;
