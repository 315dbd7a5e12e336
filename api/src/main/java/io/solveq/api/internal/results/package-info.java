@NullMarked
package io.solveq.api.internal.results;

import org.jspecify.annotations.NullMarked;
