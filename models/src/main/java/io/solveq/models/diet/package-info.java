@NullMarked
package io.solveq.models.diet;

import org.jspecify.annotations.NullMarked;
