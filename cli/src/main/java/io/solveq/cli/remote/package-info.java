@NullMarked
package io.solveq.cli.remote;

import org.jspecify.annotations.NullMarked;
