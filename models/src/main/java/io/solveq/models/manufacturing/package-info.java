@NullMarked
package io.solveq.models.manufacturing;

import org.jspecify.annotations.NullMarked;
