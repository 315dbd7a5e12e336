@NullMarked
package io.solveq.formats.internal.sol;

import org.jspecify.annotations.NullMarked;
