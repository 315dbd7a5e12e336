package io.solveq.solvers.internal.lowering;

import io.solveq.modeling.internal.program.ColumnKind;
import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.NamedRule;
import io.solveq.modeling.internal.program.Names;
import io.solveq.modeling.internal.program.Program;
import io.solveq.modeling.internal.program.Rule;
import io.solveq.solvers.internal.algebra.ImpliedBounds;
import io.solveq.solvers.internal.algebra.Programs;
import io.solveq.solvers.internal.algebra.Range;
import io.solveq.solvers.internal.algebra.Sum;
import java.util.function.Predicate;

/**
 * Rewrites what a solver lacks into what it has, with the same solutions. Columns and rows keep
 * their places, and helpers come after them.
 */
public final class Lowering {
  private Lowering() {}

  /**
   * Leaves only rows, plain columns, indicators, quadratic and nonlinear rules, and the rules that
   * {@code isNative} accepts. Returns a copy, in which the bounds that rows imply are filled in.
   */
  public static Program toIndicators(Program original, Predicate<Rule> isNative) {
    Program program = original.copy();
    program.rules().clear();
    for (int column = 0; column < original.columns().size(); column++) {
      if (original.columns().kind(column).isSemi()) {
        zeroOrWithinBounds(program, original.columns()::label, column);
      }
    }
    ImpliedBounds.fillIn(program);
    for (NamedRule named : original.rules()) {
      if (isNative.test(named.rule())) {
        program.rules().add(named);
      } else {
        rewrite(named.rule(), new Rewriter(program, named.names(), named.member()));
      }
    }
    return program;
  }

  private static void rewrite(Rule rule, Rewriter out) {
    if (rule instanceof Rule.Sos sos) {
      ChoiceRules.orderedSet(sos, out);
    } else if (rule instanceof Rule.AllDifferent different) {
      ChoiceRules.allDifferent(different, out);
    } else if (rule instanceof Rule.Circuit circuit) {
      ChoiceRules.circuit(circuit, out);
    } else if (rule instanceof Rule.NoOverlap noOverlap) {
      SpanRules.noOverlap(noOverlap, out);
    } else if (rule instanceof Rule.Cumulative cumulative) {
      SpanRules.cumulative(cumulative, out);
    } else if (rule instanceof Rule.Division division) {
      DivisionRules.division(division, out);
    } else if (rule instanceof Rule.Remainder remainder) {
      DivisionRules.remainder(remainder, out);
    } else {
      out.rule(rule);
    }
  }

  private static void zeroOrWithinBounds(Program program, Names names, int column) {
    Columns columns = program.columns();
    Rewriter out = new Rewriter(program, names, column);
    int used = out.binary();
    Sum value = new Sum().term(column, 1);
    out.when(used, true, value, columns.lower(column), columns.upper(column));
    out.when(used, false, value, 0, 0);
    Range range = Range.of(columns, column);
    columns.setBounds(column, range.least(), range.greatest());
    columns.setKind(
        column, columns.kind(column).isInteger() ? ColumnKind.INTEGER : ColumnKind.CONTINUOUS);
  }

  /** Turns each indicator into rows, in place, if its body can miss by {@code largestM} at most. */
  public static void indicatorsToRows(Program program, double largestM) {
    program.rules().removeIf(named -> becameRows(program, named, largestM));
  }

  private static boolean becameRows(Program program, NamedRule named, double largestM) {
    if (!(named.rule() instanceof Rule.Indicator indicator)) {
      return false;
    }
    Range range = Range.of(program.columns(), indicator.body());
    double over = Double.isFinite(indicator.upper()) ? range.greatest() - indicator.upper() : 0;
    double under = Double.isFinite(indicator.lower()) ? indicator.lower() - range.least() : 0;
    if (Math.max(over, under) > largestM) {
      return false;
    }
    Linear off =
        indicator.when()
            ? Sum.of(Linear.constant(1)).term(indicator.column(), -1).linear()
            : Linear.column(indicator.column());
    Rewriter out = new Rewriter(program, named.names(), named.member());
    if (over > 0) {
      out.row(Sum.of(indicator.body()).plus(off, -over), -Programs.INFINITY, indicator.upper());
    }
    if (under > 0) {
      out.row(Sum.of(indicator.body()).plus(off, under), indicator.lower(), Programs.INFINITY);
    }
    return true;
  }
}
