@NullMarked
package io.solveq.models.transport.constraints;

import org.jspecify.annotations.NullMarked;
