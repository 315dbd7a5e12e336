@NullMarked
package io.solveq.worker.internal.slots;

import org.jspecify.annotations.NullMarked;
