@NullMarked
package io.solveq.modeling.internal.spi;

import org.jspecify.annotations.NullMarked;
