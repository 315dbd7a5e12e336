@NullMarked
package io.solveq.formats.internal.lp;

import org.jspecify.annotations.NullMarked;
