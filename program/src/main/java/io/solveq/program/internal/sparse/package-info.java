@NullMarked
package io.solveq.program.internal.sparse;

import org.jspecify.annotations.NullMarked;
