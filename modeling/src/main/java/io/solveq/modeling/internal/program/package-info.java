@NullMarked
package io.solveq.modeling.internal.program;

import org.jspecify.annotations.NullMarked;
