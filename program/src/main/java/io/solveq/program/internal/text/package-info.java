@NullMarked
package io.solveq.program.internal.text;

import org.jspecify.annotations.NullMarked;
