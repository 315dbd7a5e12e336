@NullMarked
package io.solveq.db.internal.connection;

import org.jspecify.annotations.NullMarked;
