@NullMarked
package io.solveq.modeling.internal.check;

import org.jspecify.annotations.NullMarked;
