@NullMarked
package io.solveq.language.internal.syntax;

import org.jspecify.annotations.NullMarked;
