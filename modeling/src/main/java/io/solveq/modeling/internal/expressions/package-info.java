@NullMarked
package io.solveq.modeling.internal.expressions;

import org.jspecify.annotations.NullMarked;
