@NullMarked
package io.solveq.common.internal.attempts;

import org.jspecify.annotations.NullMarked;
