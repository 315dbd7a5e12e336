@NullMarked
package io.solveq.language.internal;

import org.jspecify.annotations.NullMarked;
