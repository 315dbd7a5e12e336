@NullMarked
package io.solveq.models.jobshop;

import org.jspecify.annotations.NullMarked;
