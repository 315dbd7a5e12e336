@NullMarked
package io.solveq.program.internal.check;

import org.jspecify.annotations.NullMarked;
