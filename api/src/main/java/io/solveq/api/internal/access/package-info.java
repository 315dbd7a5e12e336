@NullMarked
package io.solveq.api.internal.access;

import org.jspecify.annotations.NullMarked;
