package io.solveq.db.internal.studies;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.StudyKind;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.versions.Sha256;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A validated study with its first jobs. {@code request} is what was sent, less the instance. */
public record NewStudy(
    UUID id,
    StudyKind kind,
    @Nullable String name,
    ObjectNode request,
    StudyPlan plan,
    List<NewMember> members,
    @Nullable String idempotencyKey,
    @Nullable String webhook) {

  public String tenant() {
    return plan.instance().tenant();
  }

  /** What must be the same for a repeated idempotency key to name the same study. */
  public String fingerprint() {
    if (kind == StudyKind.BENCHMARK) {
      // Its filter may find other jobs by the time of a repeat.
      return Sha256.of(Json.bytes(Arrays.asList(request, webhook)));
    }
    List<String> jobs = members.stream().map(member -> member.job().fingerprint()).toList();
    List<@Nullable Object> parts =
        new ArrayList<>(Arrays.asList(kind, name, plan.maxPoints(), webhook, jobs));
    // Only if it is set, so that the keys that were stored before it existed still match.
    if (plan.shares()) {
      parts.add("share");
    }
    return Sha256.of(Json.bytes(parts));
  }
}
