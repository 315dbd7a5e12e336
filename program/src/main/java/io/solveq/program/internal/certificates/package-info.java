@NullMarked
package io.solveq.program.internal.certificates;

import org.jspecify.annotations.NullMarked;
