@NullMarked
package io.solveq.client.internal;

import org.jspecify.annotations.NullMarked;
