@NullMarked
package io.solveq.models.cpsat;

import org.jspecify.annotations.NullMarked;
