@NullMarked
package io.solveq.modeling.internal.rendering;

import org.jspecify.annotations.NullMarked;
