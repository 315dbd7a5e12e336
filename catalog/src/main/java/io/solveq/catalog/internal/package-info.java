@NullMarked
package io.solveq.catalog.internal;

import org.jspecify.annotations.NullMarked;
