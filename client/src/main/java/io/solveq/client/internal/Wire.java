package io.solveq.client.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.solveq.client.SolveqException;
import io.solveq.common.Problem;
import io.solveq.common.internal.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * JSON as a client needs it: forgiving of what a newer service adds, and silent on what is unset.
 */
public final class Wire {
  private static final ObjectMapper MAPPER =
      Json.configure(new ObjectMapper())
          .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
          .enable(DeserializationFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL);

  private Wire() {}

  public static <T> T convert(JsonNode json, Class<T> type) {
    try {
      return MAPPER.treeToValue(json, type);
    } catch (IOException e) {
      throw new SolveqException("the service's answer is not a " + type.getSimpleName(), e);
    }
  }

  static JsonNode parse(byte[] json) {
    try {
      return MAPPER.readTree(json);
    } catch (IOException e) {
      throw new SolveqException("the answer is not JSON; is this the address of Solveq?", e);
    }
  }

  static byte[] write(Object value) {
    try {
      return MAPPER.writeValueAsBytes(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A proxy's error page is made into a problem too. */
  static Problem problem(int status, byte[] body) {
    Problem sent;
    try {
      sent = MAPPER.readValue(body, Problem.class);
    } catch (IOException e) {
      sent = null;
    }
    String title = "HTTP " + status;
    if (sent == null) {
      return new Problem("about:blank", title, status, "the server answered " + title, List.of());
    }
    return new Problem(
        requireNonNullElse(sent.type(), "about:blank"),
        requireNonNullElse(sent.title(), title),
        status,
        requireNonNullElse(sent.detail(), "the server answered " + title),
        requireNonNullElse(sent.errors(), List.of()));
  }
}
