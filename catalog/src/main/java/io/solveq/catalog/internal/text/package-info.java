@NullMarked
package io.solveq.catalog.internal.text;

import org.jspecify.annotations.NullMarked;
