@NullMarked
package io.solveq.cli.reports;

import org.jspecify.annotations.NullMarked;
