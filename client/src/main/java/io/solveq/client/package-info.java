@NullMarked
package io.solveq.client;

import org.jspecify.annotations.NullMarked;
