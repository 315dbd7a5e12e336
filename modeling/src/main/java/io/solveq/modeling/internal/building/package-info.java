@NullMarked
package io.solveq.modeling.internal.building;

import org.jspecify.annotations.NullMarked;
