@NullMarked
package io.solveq.cli;

import org.jspecify.annotations.NullMarked;
