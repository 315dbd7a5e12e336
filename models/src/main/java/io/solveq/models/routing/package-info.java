@NullMarked
package io.solveq.models.routing;

import org.jspecify.annotations.NullMarked;
