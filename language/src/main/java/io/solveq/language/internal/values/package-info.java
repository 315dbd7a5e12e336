@NullMarked
package io.solveq.language.internal.values;

import org.jspecify.annotations.NullMarked;
