package io.solveq.intake.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.Pools;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.intake.internal.ValidRequest.Metadata;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules for a job's name, labels, priority, pool and webhook. */
final class MetadataRules {

  private static final int MOST_LABELS = 32;

  private MetadataRules() {}

  static @Nullable Metadata read(ObjectNode request, RequestFaults faults) {
    Metadata metadata = faults.of(() -> RequestReader.part(request, Metadata.class));
    text(request.path("name"), "/name", 200, faults);
    text(request.path("webhook"), "/webhook", 2000, faults);
    if (Json.isText(request.path("pool")) && !Pools.isValid(request.path("pool").asText())) {
      faults.add(
          "/pool",
          "must be " + Pools.RULE + ", but is " + RequestFaults.quote(request.path("pool")));
    }
    int labels = request.path("labels").size();
    if (labels > MOST_LABELS) {
      faults.add("/labels", "may have " + MOST_LABELS + " labels at most, but has " + labels);
    }
    for (Map.Entry<String, JsonNode> label : request.path("labels").properties()) {
      String pointer = "/labels" + RequestFaults.step(label.getKey());
      if (label.getKey().isEmpty()
          || label.getKey().length() > 63
          || label.getKey().contains(":")
          || !isStorable(label.getKey())) {
        faults.add(
            pointer,
            "a label's key must be 1 to 63 characters with no colon, since label=key:value filters by it, but is "
                + RequestFaults.quote(label.getKey()));
      }
      text(label.getValue(), pointer, 200, faults);
    }
    return metadata;
  }

  private static void text(JsonNode value, String pointer, int longest, RequestFaults faults) {
    int length = value.asText().length();
    if (length > longest) {
      faults.add(
          pointer,
          "may be %s characters at most, but is %s. Shorten it.".formatted(longest, length));
    } else if (!isStorable(value.asText())) {
      faults.add(
          pointer,
          "holds a NUL or half of a surrogate pair, which cannot be stored. Remove it from "
              + RequestFaults.quote(value));
    }
  }

  private static boolean isStorable(String text) {
    return text.indexOf(0) < 0 && StandardCharsets.UTF_8.newEncoder().canEncode(text);
  }
}
