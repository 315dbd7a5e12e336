@NullMarked
package io.solveq.common.internal.pipe;

import org.jspecify.annotations.NullMarked;
