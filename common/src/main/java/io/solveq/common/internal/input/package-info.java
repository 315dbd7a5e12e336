@NullMarked
package io.solveq.common.internal.input;

import org.jspecify.annotations.NullMarked;
