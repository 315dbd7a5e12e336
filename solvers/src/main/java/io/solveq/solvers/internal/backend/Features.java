package io.solveq.solvers.internal.backend;

import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.NamedObjective;
import io.solveq.modeling.internal.program.Nonlinear;
import io.solveq.modeling.internal.program.Program;
import io.solveq.modeling.internal.program.Quadratic;
import io.solveq.modeling.internal.program.Rule;
import io.solveq.solvers.internal.algebra.Programs;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What a program contains, as far as that decides which solver suits it. */
public record Features(Set<Feature> present, long size, boolean allBinary) {
  public enum Feature {
    CONTINUOUS("continuous variables"),
    INTEGER("integer variables"),
    SEMI("semi-continuous variables"),
    QUADRATIC_OBJECTIVE("a quadratic objective"),
    QUADRATIC("quadratic constraints"),
    NONLINEAR("nonlinear expressions"),
    INDICATOR("indicator constraints"),
    SOS("special ordered sets"),
    SCHEDULING("intervals"),
    CIRCUIT("a circuit"),
    COMBINATORIAL("all-different, division or remainder constraints"),
    CP_MODEL("a CP-SAT model");

    private final String words;

    Feature(String words) {
      this.words = words;
    }
  }

  public static Features of(Program program, NamedObjective objective) {
    Set<Feature> present = EnumSet.noneOf(Feature.class);
    Columns columns = program.columns();
    for (int column = 0; column < columns.size(); column++) {
      present.add(columns.kind(column).isInteger() ? Feature.INTEGER : Feature.CONTINUOUS);
      if (columns.kind(column).isSemi()) {
        present.add(Feature.SEMI);
      }
    }
    program.rules().forEach(rule -> present.add(featureOf(rule.rule())));
    if (objective.formula() instanceof Quadratic) {
      present.add(Feature.QUADRATIC_OBJECTIVE);
    } else if (objective.formula() instanceof Nonlinear) {
      present.add(Feature.NONLINEAR);
    }
    return new Features(
        present,
        (long) columns.size() + program.rows().nonzeros() + program.rules().size(),
        IntStream.range(0, columns.size()).allMatch(column -> Programs.isBinary(columns, column)));
  }

  private static Feature featureOf(Rule rule) {
    if (rule instanceof Rule.Bounded bounded) {
      return bounded.body() instanceof Nonlinear ? Feature.NONLINEAR : Feature.QUADRATIC;
    } else if (rule instanceof Rule.Indicator) {
      return Feature.INDICATOR;
    } else if (rule instanceof Rule.Sos) {
      return Feature.SOS;
    } else if (rule instanceof Rule.NoOverlap || rule instanceof Rule.Cumulative) {
      return Feature.SCHEDULING;
    } else if (rule instanceof Rule.Circuit) {
      return Feature.CIRCUIT;
    }
    return rule instanceof Rule.CpModel ? Feature.CP_MODEL : Feature.COMBINATORIAL;
  }

  public boolean hasAny(Feature... features) {
    return Arrays.stream(features).anyMatch(present::contains);
  }

  public boolean hasOnly(Feature... features) {
    return List.of(features).containsAll(present);
  }

  /** Whether it is a linear or a quadratic program. */
  public boolean isContinuous() {
    return hasOnly(Feature.CONTINUOUS, Feature.QUADRATIC_OBJECTIVE);
  }

  public boolean isLinearProgram() {
    return hasOnly(Feature.CONTINUOUS);
  }

  /** Throws {@link Unsupported}, naming those of the features that are present. */
  public void refuse(Feature... features) {
    List<String> found =
        Arrays.stream(features).filter(present::contains).map(feature -> feature.words).toList();
    if (!found.isEmpty()) {
      throw new Unsupported("it has " + String.join(" and ", found));
    }
  }
}
