package io.solveq.formats.internal.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.FloatObjectiveProto;
import com.google.ortools.sat.IntegerVariableProto;
import io.solveq.formats.internal.files.UniqueNames;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Sum;
import java.util.List;

/** A CP-SAT model as a program: its variables, its objective, and one rule for all the rest. */
final class ProtoProgram {
  private ProtoProgram() {}

  static Program of(CpModelProto model) {
    Program program = new Program();
    List<String> names =
        UniqueNames.of(
            model.getVariablesList().stream().map(IntegerVariableProto::getName).toList(), "var");
    Names labels = member -> Label.parse(names.get(member));
    for (int i = 0; i < model.getVariablesCount(); i++) {
      IntegerVariableProto variable = model.getVariables(i);
      double highest = variable.getDomain(variable.getDomainCount() - 1);
      program.columns().add(labels, i, ColumnKind.INTEGER, variable.getDomain(0), highest);
    }
    program.addRule(Names.single("model"), 0, ProtoParts.rule(constraintsOf(model), names));
    if (model.hasObjective() || model.hasFloatingPointObjective()) {
      NamedObjective objective = objective(model);
      program.objectives().put(objective.name(), objective);
      program.stages().add(new Stage(objective, 1));
    }
    return program;
  }

  /**
   * Assumptions and the objective's domain become constraints. Symmetries are dropped, since a
   * change to the job may break them.
   */
  private static CpModelProto constraintsOf(CpModelProto model) {
    CpModelProto.Builder rest =
        model.toBuilder()
            .clearObjective()
            .clearFloatingPointObjective()
            .clearAssumptions()
            .clearSymmetry();
    for (int i = 0; i < model.getAssumptionsCount(); i++) {
      rest.addConstraintsBuilder()
          .setName("assumptions[" + i + "]")
          .getBoolAndBuilder()
          .addLiterals(model.getAssumptions(i));
    }
    CpObjectiveProto objective = model.getObjective();
    if (objective.getDomainCount() > 0) {
      rest.addConstraintsBuilder()
          .setName("the objective's domain")
          .getLinearBuilder()
          .addAllVars(objective.getVarsList())
          .addAllCoeffs(objective.getCoeffsList())
          .addAllDomain(objective.getDomainList());
    }
    return rest.build();
  }

  private static NamedObjective objective(CpModelProto model) {
    if (!model.hasObjective()) {
      FloatObjectiveProto real = model.getFloatingPointObjective();
      return objective(
          real.getMaximize(), real.getVarsList(), real.getCoeffsList(), real.getOffset());
    }
    // CP-SAT always minimizes, and shows the result times a factor: -1 to maximize, and 0 means 1.
    CpObjectiveProto whole = model.getObjective();
    double scale = whole.getScalingFactor() == 0 ? 1 : whole.getScalingFactor();
    List<Double> coefficients = whole.getCoeffsList().stream().map(c -> scale * c).toList();
    return objective(scale < 0, whole.getVarsList(), coefficients, scale * whole.getOffset());
  }

  private static NamedObjective objective(
      boolean maximize, List<Integer> references, List<Double> coefficients, double constant) {
    Sum sum = Sum.of(Linear.constant(constant));
    for (int i = 0; i < references.size(); i++) {
      int reference = references.get(i);
      double coefficient = coefficients.get(i);
      sum.term(reference < 0 ? ~reference : reference, reference < 0 ? -coefficient : coefficient);
    }
    Direction sense = maximize ? Direction.MAXIMIZE : Direction.MINIMIZE;
    return new NamedObjective("objective", sense, sum.linear());
  }
}
