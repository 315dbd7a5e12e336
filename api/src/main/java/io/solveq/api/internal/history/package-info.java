@NullMarked
package io.solveq.api.internal.history;

import org.jspecify.annotations.NullMarked;
