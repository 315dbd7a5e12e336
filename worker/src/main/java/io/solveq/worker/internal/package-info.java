@NullMarked
package io.solveq.worker.internal;

import org.jspecify.annotations.NullMarked;
