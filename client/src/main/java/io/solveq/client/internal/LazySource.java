package io.solveq.client.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** JSON values that are fetched as they are consumed. */
abstract class LazySource extends Spliterators.AbstractSpliterator<JsonNode> {
  LazySource() {
    super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
  }

  /** Null after the last. */
  abstract @Nullable JsonNode next();

  @Override
  public final boolean tryAdvance(Consumer<? super JsonNode> action) {
    JsonNode next = next();
    if (next != null) {
      action.accept(next);
    }
    return next != null;
  }

  final Stream<JsonNode> stream() {
    return StreamSupport.stream(this, false);
  }
}
