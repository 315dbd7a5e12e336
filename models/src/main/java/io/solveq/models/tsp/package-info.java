@NullMarked
package io.solveq.models.tsp;

import org.jspecify.annotations.NullMarked;
