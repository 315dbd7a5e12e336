@NullMarked
package io.solveq.modeling.testing;

import org.jspecify.annotations.NullMarked;
