@NullMarked
package io.solveq.models.budget;

import org.jspecify.annotations.NullMarked;
