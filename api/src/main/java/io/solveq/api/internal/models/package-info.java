@NullMarked
package io.solveq.api.internal.models;

import org.jspecify.annotations.NullMarked;
