@NullMarked
package io.solveq.db.internal.webhooks;

import org.jspecify.annotations.NullMarked;
