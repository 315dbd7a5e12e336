package io.solveq.db.internal.jobs;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which jobs to list. Every part that is set must match. */
public record HistoryFilter(
    Map<Field, String> equal,
    List<Map.Entry<String, String>> labels,
    @Nullable Instant since,
    @Nullable Instant until,
    @Nullable String idPrefix,
    @Nullable String text) {
  /** A field that is matched exactly. Its name is that of its column and its query parameter. */
  public enum Field {
    MODEL,
    MODEL_VERSION,
    MODEL_DIGEST,
    VARIANT,
    STATE,
    TERMINATION,
    INSTANCE_HASH,
    PARENT_ID,
    STUDY_ID,
    POOL;

    public boolean isId() {
      return this == PARENT_ID || this == STUDY_ID;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
