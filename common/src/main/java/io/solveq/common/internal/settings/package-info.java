@NullMarked
package io.solveq.common.internal.settings;

import org.jspecify.annotations.NullMarked;
