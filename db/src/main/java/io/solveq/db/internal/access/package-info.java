@NullMarked
package io.solveq.db.internal.access;

import org.jspecify.annotations.NullMarked;
