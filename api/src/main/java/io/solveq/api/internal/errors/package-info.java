@NullMarked
package io.solveq.api.internal.errors;

import org.jspecify.annotations.NullMarked;
