package io.solveq.intake.internal;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Pools;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.modeling.internal.binding.RecordBinder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules for a job's name, labels, priority, pool and webhook. */
final class MetadataRules {
  static final List<String> FIELDS = List.of("name", "labels", "priority", "pool", "webhook");
  private static final int MOST_LABELS = 32;

  private MetadataRules() {}

  record Given(
      @Nullable String name,
      @Nullable Map<String, String> labels,
      @Nullable Integer priority,
      @Nullable String pool,
      @Nullable String webhook) {}

  static ValidRequest.@Nullable Metadata read(ObjectNode request, RequestFaults findings) {
    ObjectNode own = request.objectNode();
    FIELDS.stream().filter(request::has).forEach(field -> own.set(field, request.get(field)));
    Given given = findings.of(() -> RecordBinder.bind(own, Given.class, ""));
    text(request.path("name"), "/name", 200, findings);
    text(request.path("webhook"), "/webhook", 2000, findings);
    if (request.path("pool").isTextual() && !Pools.isValid(request.path("pool").asText())) {
      findings.add(
          "/pool",
          "must be " + Pools.RULE + ", but is " + RequestFaults.quote(request.path("pool")));
    }
    if (request.path("labels").size() > MOST_LABELS) {
      findings.add(
          "/labels",
          "may have " + MOST_LABELS + " labels at most, but has " + request.path("labels").size());
    }
    for (Map.Entry<String, JsonNode> label : request.path("labels").properties()) {
      String pointer = "/labels" + RequestFaults.step(label.getKey());
      if (label.getKey().isEmpty()
          || label.getKey().length() > 63
          || label.getKey().contains(":")
          || !isStorable(label.getKey())) {
        findings.add(
            pointer,
            "a label's key must be 1 to 63 characters with no colon, since label=key:value filters by it, but is "
                + RequestFaults.quote(label.getKey()));
      }
      text(label.getValue(), pointer, 200, findings);
    }
    return given == null
        ? null
        : new ValidRequest.Metadata(
            given.name(),
            requireNonNullElse(given.labels(), Map.of()),
            requireNonNullElse(given.priority(), 0),
            requireNonNullElse(given.pool(), Pools.DEFAULT),
            given.webhook());
  }

  private static void text(JsonNode value, String pointer, int longest, RequestFaults findings) {
    if (value.asText().length() > longest) {
      findings.add(
          pointer,
          "may be "
              + longest
              + " characters at most, but is "
              + value.asText().length()
              + ". Shorten it.");
    } else if (!isStorable(value.asText())) {
      findings.add(
          pointer,
          "holds a NUL or half of a surrogate pair, which cannot be stored. Remove it from "
              + RequestFaults.quote(value));
    }
  }

  private static boolean isStorable(String text) {
    return text.indexOf(0) < 0 && StandardCharsets.UTF_8.newEncoder().canEncode(text);
  }
}
