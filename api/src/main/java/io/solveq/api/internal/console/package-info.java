@NullMarked
package io.solveq.api.internal.console;

import org.jspecify.annotations.NullMarked;
