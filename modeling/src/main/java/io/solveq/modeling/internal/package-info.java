@NullMarked
package io.solveq.modeling.internal;

import org.jspecify.annotations.NullMarked;
