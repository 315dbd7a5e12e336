@NullMarked
package io.solveq.modeling;

import org.jspecify.annotations.NullMarked;
