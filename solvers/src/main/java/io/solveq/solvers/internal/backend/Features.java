package io.solveq.solvers.internal.backend;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.rules.AllDifferent;
import io.solveq.program.internal.rules.AllowedRows;
import io.solveq.program.internal.rules.AuthorsRule;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Circuit;
import io.solveq.program.internal.rules.Clause;
import io.solveq.program.internal.rules.Cumulative;
import io.solveq.program.internal.rules.DepotRoutes;
import io.solveq.program.internal.rules.Division;
import io.solveq.program.internal.rules.Element;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.NoOverlap;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.Sos;
import io.solveq.program.internal.rules.UploadedCpModel;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What a program contains, as far as that decides which solver suits it. */
public record Features(Set<Feature> present) {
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
    CIRCUIT("a circuit or routes"),
    COMBINATORIAL("all-different, element, table, clause, division or remainder constraints"),
    LAZY("lazy constraints"),
    OWN_CHECK("a check that only the model's own code can make"),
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
    OfRules ofRules = new OfRules(present);
    program.rules().forEach(named -> named.rule().accept(ofRules));
    if (objective.formula() instanceof Quadratic) {
      present.add(Feature.QUADRATIC_OBJECTIVE);
    } else if (objective.formula() instanceof Nonlinear) {
      present.add(Feature.NONLINEAR);
    }
    return new Features(present);
  }

  private record OfRules(Set<Feature> present) implements Rule.Visitor {
    @Override
    public void visit(Bounded rule) {
      present.add(rule.body() instanceof Nonlinear ? Feature.NONLINEAR : Feature.QUADRATIC);
    }

    @Override
    public void visit(Indicator rule) {
      present.add(Feature.INDICATOR);
    }

    @Override
    public void visit(Sos rule) {
      present.add(Feature.SOS);
    }

    @Override
    public void visit(AllDifferent rule) {
      present.add(Feature.COMBINATORIAL);
    }

    @Override
    public void visit(Circuit rule) {
      present.add(Feature.CIRCUIT);
    }

    @Override
    public void visit(NoOverlap rule) {
      present.add(Feature.SCHEDULING);
    }

    @Override
    public void visit(Cumulative rule) {
      present.add(Feature.SCHEDULING);
    }

    @Override
    public void visit(Division rule) {
      present.add(Feature.COMBINATORIAL);
    }

    @Override
    public void visit(DepotRoutes rule) {
      present.add(Feature.CIRCUIT);
    }

    @Override
    public void visit(Element rule) {
      present.add(Feature.COMBINATORIAL);
    }

    @Override
    public void visit(AllowedRows rule) {
      present.add(Feature.COMBINATORIAL);
    }

    @Override
    public void visit(Clause rule) {
      present.add(Feature.COMBINATORIAL);
    }

    @Override
    public void visit(AuthorsRule rule) {
      present.add(rule.cuts() == null ? Feature.OWN_CHECK : Feature.LAZY);
    }

    @Override
    public void visit(UploadedCpModel rule) {
      present.add(Feature.CP_MODEL);
    }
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

  public void refuseAllBut(Feature... taken) {
    refuse(EnumSet.complementOf(EnumSet.copyOf(List.of(taken))).toArray(Feature[]::new));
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
