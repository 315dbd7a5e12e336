@NullMarked
package io.solveq.program.internal;

import org.jspecify.annotations.NullMarked;
