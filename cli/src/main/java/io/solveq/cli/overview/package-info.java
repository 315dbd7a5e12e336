@NullMarked
package io.solveq.cli.overview;

import org.jspecify.annotations.NullMarked;
