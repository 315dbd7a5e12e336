@NullMarked
package io.solveq.formats.internal.cpsat;

import org.jspecify.annotations.NullMarked;
