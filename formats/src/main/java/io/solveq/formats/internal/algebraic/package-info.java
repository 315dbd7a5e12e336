@NullMarked
package io.solveq.formats.internal.algebraic;

import org.jspecify.annotations.NullMarked;
