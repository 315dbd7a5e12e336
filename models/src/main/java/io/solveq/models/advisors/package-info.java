@NullMarked
package io.solveq.models.advisors;

import org.jspecify.annotations.NullMarked;
