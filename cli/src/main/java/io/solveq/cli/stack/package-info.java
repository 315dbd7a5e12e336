@NullMarked
package io.solveq.cli.stack;

import org.jspecify.annotations.NullMarked;
