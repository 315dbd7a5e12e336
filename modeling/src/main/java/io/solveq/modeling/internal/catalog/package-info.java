@NullMarked
package io.solveq.modeling.internal.catalog;

import org.jspecify.annotations.NullMarked;
