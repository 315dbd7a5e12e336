package io.solveq.common;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One try at a webhook: the receiver's status, or why there was none, and when the next is due. */
public record Delivery(
    int number,
    Instant at,
    @Nullable Integer status,
    @Nullable String error,
    boolean delivered,
    @Nullable Instant nextAt) {}
