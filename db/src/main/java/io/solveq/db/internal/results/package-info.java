@NullMarked
package io.solveq.db.internal.results;

import org.jspecify.annotations.NullMarked;
