package io.solveq.solvers.internal.lowering;

import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.ImpliedBounds;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Sum;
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
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.NoOverlap;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.Sos;
import io.solveq.program.internal.rules.UploadedCpModel;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Unsupported;
import java.util.function.Predicate;

/**
 * Rewrites what a solver lacks into what it has, with the same solutions. Columns and rows keep
 * their places, and helpers come after them.
 */
public final class Lowering {
  /** With a larger multiplier, the integrality tolerance would switch a constraint off. */
  private static final double LARGEST_M = 1e7;

  private Lowering() {}

  /**
   * Leaves only rows and plain columns. Semi-continuous ones go too, since HiGHS would put a cap of
   * its own on a large upper bound.
   *
   * @throws Unsupported if that cannot be done
   */
  public static Program toRows(Program program, Features features) {
    if (program.rules().isEmpty() && !features.hasAny(Features.Feature.SEMI)) {
      return program;
    }
    Program lowered = toIndicators(program, rule -> false);
    indicatorsToRows(lowered, LARGEST_M);
    if (!lowered.rules().isEmpty()) {
      NamedRule left = lowered.rules().get(0);
      throw new Unsupported(
          left.label().name()
              + (left.rule() instanceof Indicator
                  ? " becomes linear only if its variables have bounds, of 1e7 or less"
                  : " divides by a variable"));
    }
    return lowered;
  }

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
        named.rule().accept(new Rewrites(new Rewriter(program, named.names(), named.member())));
      }
    }
    return program;
  }

  private record Rewrites(Rewriter out) implements Rule.Visitor {
    @Override
    public void visit(Bounded rule) {
      out.rule(rule);
    }

    @Override
    public void visit(Indicator rule) {
      out.rule(rule);
    }

    @Override
    public void visit(Sos rule) {
      ChoiceRules.orderedSet(rule, out);
    }

    @Override
    public void visit(AllDifferent rule) {
      ChoiceRules.allDifferent(rule, out);
    }

    @Override
    public void visit(Circuit rule) {
      ChoiceRules.circuit(rule, out);
    }

    @Override
    public void visit(NoOverlap rule) {
      SpanRules.noOverlap(rule, out);
    }

    @Override
    public void visit(Cumulative rule) {
      SpanRules.cumulative(rule, out);
    }

    @Override
    public void visit(Division rule) {
      DivisionRules.division(rule, out);
    }

    @Override
    public void visit(DepotRoutes rule) {
      ChoiceRules.routes(rule, out);
    }

    @Override
    public void visit(Element rule) {
      LookupRules.element(rule, out);
    }

    @Override
    public void visit(AllowedRows rule) {
      LookupRules.allowedRows(rule, out);
    }

    @Override
    public void visit(Clause rule) {
      LookupRules.clause(rule, out);
    }

    @Override
    public void visit(AuthorsRule rule) {
      throw out.refusal("is known only to the model's own code");
    }

    @Override
    public void visit(UploadedCpModel rule) {
      throw new Unsupported("it has a CP-SAT model");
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
    if (!(named.rule() instanceof Indicator indicator)) {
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
