@NullMarked
package io.solveq.worker.internal.attempts;

import org.jspecify.annotations.NullMarked;
