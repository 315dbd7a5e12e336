package io.solveq.formats.internal.cpsat;

import com.google.ortools.sat.AutomatonConstraintProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.ElementConstraintProto;
import com.google.ortools.sat.InverseConstraintProto;
import com.google.ortools.sat.LinearArgumentProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.TableConstraintProto;
import io.solveq.formats.internal.files.Refusals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;

/** Tests values against every constraint of a model, in exact integers and without the solver. */
record ProtoCheck(ProtoValues solution, ScheduleChecks schedules, RouteChecks tours) {

  static List<String> broken(CpModelProto model, List<String> names, double[] values) {
    ProtoValues solution = new ProtoValues(values);
    ProtoCheck check =
        new ProtoCheck(solution, new ScheduleChecks(model, solution), new RouteChecks(solution));
    List<String> broken = new ArrayList<>();
    for (int i = 0; i < model.getVariablesCount(); i++) {
      if (!isIn(model.getVariables(i).getDomainList(), solution.variable(i))) {
        broken.add(names.get(i) + " is " + solution.variable(i) + ", which is outside its domain");
      }
    }
    for (int i = 0; i < model.getConstraintsCount(); i++) {
      ConstraintProto constraint = model.getConstraints(i);
      if (!check.allows(constraint)) {
        String kind = constraint.getConstraintCase().name().toLowerCase(Locale.ROOT);
        String name =
            constraint.getName().isEmpty() ? "" : " " + Refusals.quote(constraint.getName());
        broken.add("constraint " + i + " (" + kind + name + ") does not hold");
      }
    }
    return broken;
  }

  private boolean allows(ConstraintProto constraint) {
    try {
      return !solution.allTrue(constraint.getEnforcementLiteralList()) || holds(constraint);
    } catch (ArithmeticException overflowOrDivisionByZero) {
      return false;
    }
  }

  /**
   * There is no default, so that a kind that OR-Tools adds fails to compile until it is checked.
   */
  private boolean holds(ConstraintProto c) {
    return switch (c.getConstraintCase()) {
      case BOOL_OR -> solution.countTrue(c.getBoolOr().getLiteralsList()) > 0;
      case BOOL_AND -> solution.allTrue(c.getBoolAnd().getLiteralsList());
      case AT_MOST_ONE -> solution.countTrue(c.getAtMostOne().getLiteralsList()) <= 1;
      case EXACTLY_ONE -> solution.countTrue(c.getExactlyOne().getLiteralsList()) == 1;
      case BOOL_XOR -> solution.countTrue(c.getBoolXor().getLiteralsList()) % 2 == 1;
      case INT_DIV -> folds(c.getIntDiv(), (a, b) -> a / b);
      case INT_MOD -> folds(c.getIntMod(), (a, b) -> a % b);
      case INT_PROD ->
          c.getIntProd().getExprsCount() == 0
              ? solution.of(c.getIntProd().getTarget()) == 1
              : folds(c.getIntProd(), Math::multiplyExact);
      case LIN_MAX -> folds(c.getLinMax(), Math::max);
      case LINEAR -> linear(c.getLinear());
      case ALL_DIFF ->
          new HashSet<>(solution.of(c.getAllDiff().getExprsList())).size()
              == c.getAllDiff().getExprsCount();
      case ELEMENT -> element(c.getElement());
      case CIRCUIT -> tours.circuit(c.getCircuit());
      case ROUTES -> tours.routes(c.getRoutes());
      case TABLE -> table(c.getTable());
      case AUTOMATON -> automaton(c.getAutomaton());
      case INVERSE -> inverse(c.getInverse());
      case RESERVOIR -> schedules.reservoir(c.getReservoir());
      case INTERVAL -> schedules.interval(c.getInterval());
      case NO_OVERLAP -> schedules.noOverlap(c.getNoOverlap());
      case NO_OVERLAP_2D -> schedules.noOverlap(c.getNoOverlap2D());
      case CUMULATIVE -> schedules.cumulative(c.getCumulative());
      case DUMMY_CONSTRAINT, CONSTRAINT_NOT_SET -> true;
    };
  }

  private static boolean isIn(List<Long> domain, long value) {
    for (int i = 0; i < domain.size(); i += 2) {
      if (domain.get(i) <= value && value <= domain.get(i + 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean folds(LinearArgumentProto argument, LongBinaryOperator operator) {
    OptionalLong result = argument.getExprsList().stream().mapToLong(solution::of).reduce(operator);
    return result.equals(OptionalLong.of(solution.of(argument.getTarget())));
  }

  private boolean linear(LinearConstraintProto linear) {
    return isIn(linear.getDomainList(), solution.sum(linear.getVarsList(), linear.getCoeffsList()));
  }

  private boolean element(ElementConstraintProto element) {
    boolean older = element.getVarsCount() > 0;
    List<Long> choices = solution.of(element.getVarsList(), element.getExprsList());
    long index =
        older ? solution.variable(element.getIndex()) : solution.of(element.getLinearIndex());
    long target =
        older ? solution.variable(element.getTarget()) : solution.of(element.getLinearTarget());
    return index >= 0 && index < choices.size() && choices.get((int) index) == target;
  }

  private boolean table(TableConstraintProto table) {
    List<Long> tuple = solution.of(table.getVarsList(), table.getExprsList());
    if (tuple.isEmpty()) {
      return true;
    }
    boolean listed = false;
    for (int from = 0; from < table.getValuesCount() && !listed; from += tuple.size()) {
      listed = tuple.equals(table.getValuesList().subList(from, from + tuple.size()));
    }
    return listed != table.getNegated();
  }

  private boolean automaton(AutomatonConstraintProto automaton) {
    Map<List<Long>, Long> transitions = new HashMap<>();
    for (int i = 0; i < automaton.getTransitionTailCount(); i++) {
      List<Long> step = List.of(automaton.getTransitionTail(i), automaton.getTransitionLabel(i));
      transitions.put(step, automaton.getTransitionHead(i));
    }
    Long state = automaton.getStartingState();
    for (long label : solution.of(automaton.getVarsList(), automaton.getExprsList())) {
      state = transitions.get(List.of(state, label));
      if (state == null) {
        return false;
      }
    }
    return automaton.getFinalStatesList().contains(state);
  }

  private boolean inverse(InverseConstraintProto inverse) {
    int size = inverse.getFDirectCount();
    return IntStream.range(0, size)
        .allMatch(
            i -> {
              long image = solution.variable(inverse.getFDirect(i));
              return image >= 0
                  && image < size
                  && solution.variable(inverse.getFInverse((int) image)) == i;
            });
  }
}
