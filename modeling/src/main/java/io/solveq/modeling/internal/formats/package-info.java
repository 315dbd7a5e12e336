@NullMarked
package io.solveq.modeling.internal.formats;

import org.jspecify.annotations.NullMarked;
