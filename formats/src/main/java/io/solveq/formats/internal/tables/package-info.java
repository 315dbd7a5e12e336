@NullMarked
package io.solveq.formats.internal.tables;

import org.jspecify.annotations.NullMarked;
