@NullMarked
package io.solveq.models.knapsack;

import org.jspecify.annotations.NullMarked;
