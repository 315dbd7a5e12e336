@NullMarked
package io.solveq.program.internal.generation;

import org.jspecify.annotations.NullMarked;
