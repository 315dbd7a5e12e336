@NullMarked
package io.solveq.api.internal.upkeep;

import org.jspecify.annotations.NullMarked;
