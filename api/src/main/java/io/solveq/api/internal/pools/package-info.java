@NullMarked
package io.solveq.api.internal.pools;

import org.jspecify.annotations.NullMarked;
