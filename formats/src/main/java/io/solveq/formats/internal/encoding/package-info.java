@NullMarked
package io.solveq.formats.internal.encoding;

import org.jspecify.annotations.NullMarked;
