package io.solveq.common.internal.pipe;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Map;

/** What is stored of a job that was built before. A formulation that is built again must fit it. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "is")
@JsonSubTypes({
  @JsonSubTypes.Type(Recorded.Fingerprint.class),
  @JsonSubTypes.Type(Recorded.Objectives.class),
  @JsonSubTypes.Type(Recorded.SolutionAlone.class)
})
public sealed interface Recorded {
  record Fingerprint(String value) implements Recorded {}

  /** For a job of release 0.1.0, which kept no fingerprint: what its best solution came to. */
  record Objectives(NamedValues values, int stage, double objective, Map<String, Double> named)
      implements Recorded {}

  /** The formulation is lost, so nothing is built, and this solution stands in for it. */
  record SolutionAlone(Answer answer) implements Recorded {}
}
