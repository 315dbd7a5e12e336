@NullMarked
package io.solveq.modeling.internal.binding;

import org.jspecify.annotations.NullMarked;
