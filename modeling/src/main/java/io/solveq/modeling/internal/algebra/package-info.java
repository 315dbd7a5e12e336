@NullMarked
package io.solveq.modeling.internal.algebra;

import org.jspecify.annotations.NullMarked;
