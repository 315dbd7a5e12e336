@NullMarked
package io.solveq.program.internal.algebra;

import org.jspecify.annotations.NullMarked;
