@NullMarked
package io.solveq.cli.access;

import org.jspecify.annotations.NullMarked;
