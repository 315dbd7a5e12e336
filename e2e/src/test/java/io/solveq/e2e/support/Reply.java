package io.solveq.e2e.support;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.common.internal.Json;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An HTTP response, read to its end. */
public record Reply(int status, HttpHeaders headers, byte[] bytes) {
  public String text() {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  public JsonNode json() {
    return Json.read(bytes, JsonNode.class);
  }

  public <T> T as(Class<T> type) {
    return Json.read(bytes, type);
  }

  /** The {@code items} of a list. */
  public <T> List<T> items(Class<T> type) {
    List<T> items = new ArrayList<>();
    json().required("items").forEach(item -> items.add(Json.MAPPER.convertValue(item, type)));
    return items;
  }

  public @Nullable String header(String name) {
    return headers.firstValue(name).orElse(null);
  }

  /** Fails, showing the body, unless the status is one of these. */
  public Reply expect(int... statuses) {
    if (IntStream.of(statuses).noneMatch(expected -> expected == status)) {
      throw new AssertionError(
          "expected status " + Arrays.toString(statuses) + ", but got " + this);
    }
    return this;
  }

  @Override
  public String toString() {
    return status + " " + text();
  }
}
