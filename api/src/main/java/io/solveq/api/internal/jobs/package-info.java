@NullMarked
package io.solveq.api.internal.jobs;

import org.jspecify.annotations.NullMarked;
