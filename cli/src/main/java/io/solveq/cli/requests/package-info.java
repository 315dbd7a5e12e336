@NullMarked
package io.solveq.cli.requests;

import org.jspecify.annotations.NullMarked;
