@NullMarked
package io.solveq.api.internal.http;

import org.jspecify.annotations.NullMarked;
