@NullMarked
package io.solveq.api.internal.webhooks;

import org.jspecify.annotations.NullMarked;
