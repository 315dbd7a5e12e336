@NullMarked
package io.solveq.modeling.internal.keys;

import org.jspecify.annotations.NullMarked;
