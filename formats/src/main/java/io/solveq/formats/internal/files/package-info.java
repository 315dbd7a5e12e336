@NullMarked
package io.solveq.formats.internal.files;

import org.jspecify.annotations.NullMarked;
