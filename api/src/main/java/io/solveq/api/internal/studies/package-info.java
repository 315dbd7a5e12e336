@NullMarked
package io.solveq.api.internal.studies;

import org.jspecify.annotations.NullMarked;
