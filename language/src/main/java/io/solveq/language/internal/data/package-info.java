@NullMarked
package io.solveq.language.internal.data;

import org.jspecify.annotations.NullMarked;
