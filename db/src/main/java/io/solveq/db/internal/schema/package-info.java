@NullMarked
package io.solveq.db.internal.schema;

import org.jspecify.annotations.NullMarked;
