package io.solveq.common;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One alteration of a formulation. Exactly one of omit, relax, pin, constrain, objectives is set.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Change(
    @Nullable String omit,
    @Nullable String relax,
    @Nullable String penalty,
    @Nullable String pin,
    @Nullable Double value,
    @Nullable String constrain,
    @Nullable List<Goal> objectives) {
  /** One stage: a named objective, or a weighted sum of several. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Goal(
      @Nullable String name, @Nullable Map<String, Double> weights, @Nullable Double keep) {}
}
