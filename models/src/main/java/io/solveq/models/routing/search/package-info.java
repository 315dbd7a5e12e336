@NullMarked
package io.solveq.models.routing.search;

import org.jspecify.annotations.NullMarked;
