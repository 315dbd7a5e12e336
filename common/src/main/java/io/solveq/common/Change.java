package io.solveq.common;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One alteration of a formulation. Exactly one of omit, relax, pin, constrain, objectives is set. A
 * Pareto study puts a {@code limit} beside {@code constrain}, whose text is then only for people.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Change(
    @Nullable String omit,
    @Nullable String relax,
    @Nullable String penalty,
    @Nullable String pin,
    @Nullable Double value,
    @Nullable String constrain,
    @Nullable List<Goal> objectives,
    @Nullable Limit limit) {
  public Change(
      @Nullable String omit,
      @Nullable String relax,
      @Nullable String penalty,
      @Nullable String pin,
      @Nullable Double value,
      @Nullable String constrain,
      @Nullable List<Goal> objectives) {
    this(omit, relax, penalty, pin, value, constrain, objectives, null);
  }

  /**
   * Keeps an objective no worse than a value. As text, it is a constraint such as {@code cost <=
   * 5}.
   */
  public record Limit(String objective, ObjectiveSense sense, double value) {
    @Override
    public String toString() {
      String quote =
          objective.matches("[A-Za-z_]\\w*") ? "" : objective.contains("\"") ? "'" : "\"";
      return quote
          + objective
          + quote
          + (sense == ObjectiveSense.MINIMIZE ? " <= " : " >= ")
          + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
  }

  /** One stage: a named objective, or a weighted sum of several. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Goal(
      @Nullable String name, @Nullable Map<String, Double> weights, @Nullable Double keep) {}
}
