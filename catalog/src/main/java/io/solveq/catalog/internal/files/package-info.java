@NullMarked
package io.solveq.catalog.internal.files;

import org.jspecify.annotations.NullMarked;
