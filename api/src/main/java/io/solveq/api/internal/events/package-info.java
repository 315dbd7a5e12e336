@NullMarked
package io.solveq.api.internal.events;

import org.jspecify.annotations.NullMarked;
