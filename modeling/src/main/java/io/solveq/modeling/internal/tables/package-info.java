@NullMarked
package io.solveq.modeling.internal.tables;

import org.jspecify.annotations.NullMarked;
