@NullMarked
package io.solveq.common.internal;

import org.jspecify.annotations.NullMarked;
