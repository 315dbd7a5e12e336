@NullMarked
package io.solveq.bus.internal;

import org.jspecify.annotations.NullMarked;
