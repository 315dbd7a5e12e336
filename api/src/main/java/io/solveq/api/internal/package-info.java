@NullMarked
package io.solveq.api.internal;

import org.jspecify.annotations.NullMarked;
