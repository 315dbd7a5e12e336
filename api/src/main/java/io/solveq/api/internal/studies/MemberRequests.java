package io.solveq.api.internal.studies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Change;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.intake.internal.ValidRequest;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Makes the requests of a study's jobs from one another. */
final class MemberRequests {
  private MemberRequests() {}

  /** A job is named for its study and its label, so that it can be told apart in the history. */
  static String name(@Nullable String study, String label) {
    String name =
        new String(
                ((study == null ? "" : study + ": ") + label).getBytes(StandardCharsets.UTF_8),
                StandardCharsets.UTF_8)
            .replace('\0', '?');
    int end = Math.min(name.length(), StudyForm.LONGEST_NAME);
    return name.substring(0, Character.isHighSurrogate(name.charAt(end - 1)) ? end - 1 : end);
  }

  static NewJob.Request of(ValidRequest valid, String name) {
    ValidRequest.Filing filing = valid.filing();
    return new NewJob.Request(
        name,
        valid.model().name(),
        valid.model().version(),
        valid.variant(),
        valid.parameters(),
        valid.options(),
        valid.changes(),
        filing.labels(),
        filing.priority(),
        filing.pool());
  }

  static NewJob.Request with(NewJob.Request template, Change added, String name) {
    ObjectNode request = Json.MAPPER.<ObjectNode>valueToTree(template).put("name", name);
    request.withArrayProperty("changes").add(Json.MAPPER.<JsonNode>valueToTree(added));
    return Json.MAPPER.convertValue(request, NewJob.Request.class);
  }
}
