@NullMarked
package io.solveq.cli.studies;

import org.jspecify.annotations.NullMarked;
