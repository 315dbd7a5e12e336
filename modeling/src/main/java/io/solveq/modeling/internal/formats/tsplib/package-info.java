@NullMarked
package io.solveq.modeling.internal.formats.tsplib;

import org.jspecify.annotations.NullMarked;
