package io.solveq.api.internal.studies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Change;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.jobs.NewJob;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Makes the requests of a study's jobs from one another. */
final class MemberRequests {
  private MemberRequests() {}

  /** A job is named for its study and its label, so that it can be told apart in the history. */
  static String name(@Nullable String study, String label) {
    return shortened((study == null ? "" : study + ": ") + label);
  }

  /** Text that can be stored as a name: short, and with no NUL or half of a surrogate pair. */
  static String shortened(String text) {
    String head = text.substring(0, Math.min(text.length(), StudyForm.LONGEST_NAME));
    return new String(head.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8)
        .replace('\0', '?');
  }

  static NewJob.Request with(NewJob.Request template, Change added, String name) {
    ObjectNode request = Json.MAPPER.<ObjectNode>valueToTree(template).put("name", name);
    request.withArrayProperty("changes").add(Json.MAPPER.<JsonNode>valueToTree(added));
    return Json.MAPPER.convertValue(request, NewJob.Request.class);
  }
}
