@NullMarked
package io.solveq.formats.internal.documents;

import org.jspecify.annotations.NullMarked;
