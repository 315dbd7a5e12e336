package io.solveq.common;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Part of a list. {@code nextCursor} is null on the last page. */
public record Page<T>(List<T> items, @Nullable String nextCursor) {}
