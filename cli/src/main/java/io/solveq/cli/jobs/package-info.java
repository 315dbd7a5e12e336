@NullMarked
package io.solveq.cli.jobs;

import org.jspecify.annotations.NullMarked;
