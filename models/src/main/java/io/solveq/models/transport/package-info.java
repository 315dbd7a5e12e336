@NullMarked
package io.solveq.models.transport;

import org.jspecify.annotations.NullMarked;
