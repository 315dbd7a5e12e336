@NullMarked
package io.solveq.models.transport.variables;

import org.jspecify.annotations.NullMarked;
