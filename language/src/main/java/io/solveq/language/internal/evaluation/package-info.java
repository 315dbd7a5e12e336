@NullMarked
package io.solveq.language.internal.evaluation;

import org.jspecify.annotations.NullMarked;
