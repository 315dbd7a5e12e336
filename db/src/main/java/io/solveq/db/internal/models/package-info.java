@NullMarked
package io.solveq.db.internal.models;

import org.jspecify.annotations.NullMarked;
