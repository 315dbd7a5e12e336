@NullMarked
package io.solveq.models.hiking;

import org.jspecify.annotations.NullMarked;
