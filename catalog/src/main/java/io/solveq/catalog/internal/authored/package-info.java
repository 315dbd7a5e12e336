@NullMarked
package io.solveq.catalog.internal.authored;

import org.jspecify.annotations.NullMarked;
