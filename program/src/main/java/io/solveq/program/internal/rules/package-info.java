@NullMarked
package io.solveq.program.internal.rules;

import org.jspecify.annotations.NullMarked;
