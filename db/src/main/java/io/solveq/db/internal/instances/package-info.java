@NullMarked
package io.solveq.db.internal.instances;

import org.jspecify.annotations.NullMarked;
