@NullMarked
package io.solveq.modeling.internal.fragments;

import org.jspecify.annotations.NullMarked;
