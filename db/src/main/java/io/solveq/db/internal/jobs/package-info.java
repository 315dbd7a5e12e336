@NullMarked
package io.solveq.db.internal.jobs;

import org.jspecify.annotations.NullMarked;
