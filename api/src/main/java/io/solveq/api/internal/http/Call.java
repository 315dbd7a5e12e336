package io.solveq.api.internal.http;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.access.Caller;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.common.Page;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.settings.WorkFolder;
import io.solveq.intake.internal.RequestReader;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request's caller and query. A parameter that the route does not know is refused. */
public record Call(RoutingContext context, MultiMap query) {
  private static final int DEFAULT_LIMIT = 100;
  private static final int LARGEST_LIMIT = 10_000;
  private static final double LONGEST_WAIT = 3600;

  public static Call of(RoutingContext context, String... parameters) {
    return new Call(context, context.queryParams()).knowing(parameters);
  }

  /** The same caller, with parameters that came in the body. */
  public Call with(ObjectNode given, String... parameters) {
    MultiMap others = MultiMap.caseInsensitiveMultiMap();
    for (Map.Entry<String, JsonNode> field : given.properties()) {
      if (!List.of(parameters).contains(field.getKey())) {
        throw new ApiError(
            400, RequestReader.unknown("filter", field.getKey(), List.of(parameters)));
      }
      for (JsonNode value :
          field.getValue().isArray() ? field.getValue() : List.of(field.getValue())) {
        if (value.isContainerNode()) {
          throw wrong(field.getKey(), value.toString(), "a text or a number");
        }
        others.add(field.getKey(), value.asText(""));
      }
    }
    return new Call(context, others).knowing(parameters);
  }

  private Call knowing(String... parameters) {
    List<String> known = List.of(parameters);
    for (Map.Entry<String, String> given : query) {
      if (!known.contains(given.getKey())) {
        throw new ApiError(
            400,
            known.isEmpty()
                ? "This route takes no query parameters. Remove "
                    + RequestFaults.quote(given.getKey())
                    + "."
                : "In the query, " + RequestReader.unknown("parameter", given.getKey(), known));
      }
      if (given.getValue().indexOf(0) >= 0) {
        throw wrong(given.getKey(), given.getValue(), "text with no NUL in it");
      }
    }
    return this;
  }

  public String tenant() {
    return Caller.of(context).tenant();
  }

  public @Nullable String idempotencyKey() {
    String key = context.request().getHeader("Idempotency-Key");
    if (key != null && (key.isBlank() || key.length() > 255)) {
      throw wrong("Idempotency-Key", key, "1 to 255 characters, such as a UUID");
    }
    return key;
  }

  public List<String> all(String name) {
    return query.getAll(name).stream().filter(value -> !value.isEmpty()).toList();
  }

  public @Nullable String text(String name) {
    List<String> values = all(name);
    if (values.size() > 1) {
      throw new ApiError(
          400, "The query has " + name + " " + values.size() + " times. Give it once.");
    }
    return values.isEmpty() ? null : values.get(0);
  }

  /** One of {@code choices}, the first of which is the default. */
  public String choice(String name, String... choices) {
    String value = requireNonNullElse(text(name), choices[0]);
    if (!List.of(choices).contains(value)) {
      throw wrong(name, value, "one of " + String.join(", ", choices));
    }
    return value;
  }

  /** One of an enum's values, or null if the parameter is absent. */
  public @Nullable String oneOf(String name, Enum<?>[] values) {
    return text(name) == null
        ? null
        : choice(name, Stream.of(values).map(Object::toString).toArray(String[]::new));
  }

  public boolean flag(String name) {
    return query.getAll(name).contains("") || choice(name, "false", "true").equals("true");
  }

  public long number(String name, long fallback, long min, long max) {
    String value = text(name);
    if (value == null) {
      return fallback;
    }
    if (!value.matches("\\d{1,19}")
        || Long.parseUnsignedLong(value) < Math.max(0, min)
        || Long.parseLong(value) > max) {
      throw wrong(name, value, "a whole number from " + min + " to " + max);
    }
    return Long.parseLong(value);
  }

  public int limit() {
    return (int) number("limit", DEFAULT_LIMIT, 1, LARGEST_LIMIT);
  }

  /** The cursor of a list that is paged by position. */
  public int position() {
    String value = text("cursor");
    if (value != null && !value.matches("\\d{1,9}")) {
      throw wrong("cursor", value, "the next_cursor of the page before");
    }
    return value == null ? 0 : Integer.parseInt(value);
  }

  /** Pages a list that is short enough to have at hand. */
  public <T> Page<T> page(List<T> all) {
    int from = Math.min(position(), all.size());
    int to = Math.min(from + limit(), all.size());
    return new Page<>(all.subList(from, to), to < all.size() ? Integer.toString(to) : null);
  }

  /**
   * Makes a page of rows that were read with one more than {@link #limit}, to see if more follow.
   */
  public <T> Page<T> page(List<T> found, Function<T, String> cursorAfter) {
    int limit = limit();
    return found.size() <= limit
        ? new Page<>(found, null)
        : new Page<>(found.subList(0, limit), cursorAfter.apply(found.get(limit - 1)));
  }

  /** The {@code wait} parameter, capped at an hour. */
  public Duration patience() {
    String value = requireNonNullElse(text("wait"), "0");
    if (!value.matches("\\d+(\\.\\d+)?([eE][+-]?\\d+)?")) {
      throw wrong("wait", value, "a number of seconds, such as 30");
    }
    return Duration.ofMillis((long) (Math.min(Double.parseDouble(value), LONGEST_WAIT) * 1000));
  }

  /** A path for a temporary file or folder that goes when the response has ended. */
  public Path scratch(WorkFolder folder) {
    Path path = folder.fresh("request");
    context.addEndHandler(end -> WorkFolder.delete(path));
    return path;
  }

  public static Optional<UUID> uuid(String text) {
    return text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")
        ? Optional.of(UUID.fromString(text))
        : Optional.empty();
  }

  public static ApiError wrong(String name, String value, String expected) {
    return new ApiError(
        400, name + " is " + RequestFaults.quote(value) + ", but must be " + expected + ".");
  }
}
