@NullMarked
package io.solveq.language.internal.typeset;

import org.jspecify.annotations.NullMarked;
