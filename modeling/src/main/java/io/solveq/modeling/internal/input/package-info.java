@NullMarked
package io.solveq.modeling.internal.input;

import org.jspecify.annotations.NullMarked;
