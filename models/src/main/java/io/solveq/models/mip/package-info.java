@NullMarked
package io.solveq.models.mip;

import org.jspecify.annotations.NullMarked;
