package io.solveq.api.internal.history;

import static java.util.Objects.requireNonNull;

import io.solveq.api.internal.http.Call;
import io.solveq.common.JobState;
import io.solveq.common.Termination;
import io.solveq.db.internal.jobs.History;
import io.solveq.db.internal.jobs.HistoryFilter;
import io.solveq.db.internal.jobs.HistoryFilter.Field;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the history's filters and cursor from a query. */
public final class HistoryQuery {
  private HistoryQuery() {}

  /** The names of the filters, and of {@code more}. */
  public static String[] parameters(String... more) {
    return Stream.of(
            Stream.of(Field.values()).map(Field::toString),
            Stream.of("label", "since", "until", "id_prefix", "q"),
            Stream.of(more))
        .flatMap(Function.identity())
        .toArray(String[]::new);
  }

  public static HistoryFilter filter(Call call) {
    Map<Field, String> equal = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      String value = call.text(field.toString());
      if (value != null) {
        equal.put(field, checked(call, field, value));
      }
    }
    List<Map.Entry<String, String>> labels = new ArrayList<>();
    for (String label : call.all("label")) {
      String[] parts = label.split(":", 2);
      if (parts.length < 2) {
        throw Call.wrong("label", label, "key:value, such as depot:north");
      }
      labels.add(Map.entry(parts[0], parts[1]));
    }
    String prefix = call.text("id_prefix");
    if (prefix != null && !prefix.replace("-", "").matches("\\p{XDigit}{1,32}")) {
      throw Call.wrong("id_prefix", prefix, "the start of a job's id");
    }
    return new HistoryFilter(
        equal, labels, time(call, "since"), time(call, "until"), prefix, call.text("q"));
  }

  public static History.@Nullable After after(Call call) {
    String cursor = call.text("cursor");
    if (cursor == null) {
      return null;
    }
    try {
      ByteBuffer key = ByteBuffer.wrap(Base64.getUrlDecoder().decode(cursor));
      return new History.After(
          Instant.EPOCH.plusNanos(key.getLong()), new UUID(key.getLong(), key.getLong()));
    } catch (IllegalArgumentException | BufferUnderflowException e) {
      throw Call.wrong("cursor", cursor, "the next_cursor of the page before");
    }
  }

  /** The cursor of the page that follows a row with this key. */
  public static String cursor(Instant createdAt, UUID id) {
    ByteBuffer key =
        ByteBuffer.allocate(24)
            .putLong(Duration.between(Instant.EPOCH, createdAt).toNanos())
            .putLong(id.getMostSignificantBits())
            .putLong(id.getLeastSignificantBits());
    return Base64.getUrlEncoder().withoutPadding().encodeToString(key.array());
  }

  private static String checked(Call call, Field field, String value) {
    if (field.isId() && Call.uuid(value).isEmpty()) {
      throw Call.wrong(field.toString(), value, "a whole id");
    }
    return switch (field) {
      case STATE -> requireNonNull(call.oneOf("state", JobState.values()));
      case TERMINATION -> requireNonNull(call.oneOf("termination", Termination.values()));
      case MODEL_DIGEST -> {
        if (!value.matches("[0-9a-f]{64}")) {
          throw Call.wrong("model_digest", value, "a whole digest, of 64 digits");
        }
        yield value;
      }
      default -> value;
    };
  }

  private static @Nullable Instant time(Call call, String name) {
    String value = call.text(name);
    if (value == null) {
      return null;
    }
    try {
      if (value.matches("\\d{4}-.*")) {
        // An offset's plus sign reaches us as a space when it was not encoded.
        return value.length() == 10
            ? LocalDate.parse(value).atStartOfDay().toInstant(ZoneOffset.UTC)
            : OffsetDateTime.parse(value.replace(' ', '+')).toInstant();
      }
    } catch (DateTimeParseException e) {
      // Refused below, like any other spelling.
    }
    throw Call.wrong(name, value, "a time such as 2030-01-31T12:00:00Z, or a date");
  }
}
