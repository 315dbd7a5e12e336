@NullMarked
package io.solveq.db.internal.studies;

import org.jspecify.annotations.NullMarked;
