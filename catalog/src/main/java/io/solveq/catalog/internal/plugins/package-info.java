@NullMarked
package io.solveq.catalog.internal.plugins;

import org.jspecify.annotations.NullMarked;
