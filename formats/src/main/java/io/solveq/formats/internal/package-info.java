@NullMarked
package io.solveq.formats.internal;

import org.jspecify.annotations.NullMarked;
