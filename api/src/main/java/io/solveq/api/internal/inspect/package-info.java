@NullMarked
package io.solveq.api.internal.inspect;

import org.jspecify.annotations.NullMarked;
