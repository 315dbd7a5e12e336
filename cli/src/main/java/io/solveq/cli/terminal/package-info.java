@NullMarked
package io.solveq.cli.terminal;

import org.jspecify.annotations.NullMarked;
