@NullMarked
package io.solveq.models.transport.objectives;

import org.jspecify.annotations.NullMarked;
