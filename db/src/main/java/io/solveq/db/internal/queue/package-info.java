@NullMarked
package io.solveq.db.internal.queue;

import org.jspecify.annotations.NullMarked;
