@NullMarked
package io.solveq.db.internal.workers;

import org.jspecify.annotations.NullMarked;
