@NullMarked
package io.solveq.models.production;

import org.jspecify.annotations.NullMarked;
