@NullMarked
package io.solveq.common.internal.versions;

import org.jspecify.annotations.NullMarked;
