@NullMarked
package io.solveq.modeling.internal.discovery;

import org.jspecify.annotations.NullMarked;
