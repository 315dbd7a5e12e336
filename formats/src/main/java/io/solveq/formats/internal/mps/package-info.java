@NullMarked
package io.solveq.formats.internal.mps;

import org.jspecify.annotations.NullMarked;
