@NullMarked
package io.solveq.formats.internal.nl;

import org.jspecify.annotations.NullMarked;
