@NullMarked
package io.solveq.common;

import org.jspecify.annotations.NullMarked;
