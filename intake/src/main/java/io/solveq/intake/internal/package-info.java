@NullMarked
package io.solveq.intake.internal;

import org.jspecify.annotations.NullMarked;
