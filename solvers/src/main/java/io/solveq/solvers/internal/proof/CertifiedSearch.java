package io.solveq.solvers.internal.proof;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.DecimalSum;
import io.solveq.program.internal.algebra.ImpliedBounds;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.certificates.DualBound;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.solvers.internal.backend.Features;
import io.solveq.solvers.internal.backend.Features.Feature;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.StopSignal;
import io.solveq.solvers.internal.choice.Probes;
import io.solveq.solvers.internal.conditioning.BigMs;
import io.solveq.solvers.internal.lowering.Lowering;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound for a small program with risky numbers, on which every solver may go wrong in
 * the same way. Integers have no tolerance here, and a branch is closed only by a checked
 * certificate. Solvers merely suggest the multipliers.
 */
public final class CertifiedSearch {
  public static final String IN_WORDS =
      "Solveq branched on the integers itself, and checked a certificate for each branch.";

  private static final int MOST_INTEGERS = 60;
  private static final int LARGEST = 2000;
  private static final double CLOSED_GAP = 1e-9;

  /** The best checked solution, which the search feeds and prunes by. */
  public interface Best {
    void offer(double[] values);

    double @Nullable [] values();
  }

  /** Bounds are of the objective as one to minimize. */
  private record Branch(Columns columns, double bound, int depth) {}

  private final Program program;
  private final NamedObjective objective;
  private final int sign;
  private final Probes probes;
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Branch::bound).thenComparingInt(branch -> -branch.depth()));

  private double @Nullable [] runaway;

  private CertifiedSearch(Program program, NamedObjective objective, Probes probes) {
    this.program = program;
    this.objective = objective;
    this.sign = objective.sign();
    this.probes = probes;
  }

  /** Empty unless the program is small, and linear or convex once its integers are fixed. */
  public static Optional<CertifiedSearch> of(
      Program program, NamedObjective objective, Probes probes) {
    Features features = Features.of(program, objective);
    if (program.size() > LARGEST
        || features.isContinuous()
        || !features.hasOnly(
            Feature.CONTINUOUS,
            Feature.INTEGER,
            Feature.SEMI,
            Feature.INDICATOR,
            Feature.SOS,
            Feature.QUADRATIC_OBJECTIVE)
        || !DualBound.applies(objective)) {
      return Optional.empty();
    }
    Program lowered = Lowering.toIndicators(program, rule -> false);
    Programs.roundIntegerBounds(lowered.columns());
    return Optional.of(new CertifiedSearch(lowered, objective, probes))
        .filter(search -> unfixed(lowered.columns()).count() <= MOST_INTEGERS);
  }

  /**
   * The bound that is proved by the time of the stop. It is infinitely good if there is no
   * solution, and is the best solution's own value once the search has closed.
   */
  public double run(Best best, StopSignal stop) {
    open.add(new Branch(program.columns(), -Programs.INFINITY, 0));
    double unresolved = Programs.INFINITY;
    while (!open.isEmpty() && !stop.isRaised() && unresolved > -Programs.INFINITY) {
      unresolved = Math.min(unresolved, explore(open.remove(), best, stop));
    }
    double[] solution = best.values();
    double least = open.stream().mapToDouble(Branch::bound).reduce(unresolved, Math::min);
    return sign * (solution == null ? least : Math.min(least, value(solution)));
  }

  /** A checked solution in a branch that has no bound, from which a ray may lead. */
  public double @Nullable [] runaway() {
    return runaway;
  }

  private double value(double[] solution) {
    return sign * objective.formula().evaluate(solution);
  }

  /** Returns the bound of a branch that can be neither closed nor split, and else infinity. */
  private double explore(Branch branch, Best best, StopSignal stop) {
    Program node = closes(branch.bound(), best) ? null : narrowed(branch.columns(), best.values());
    if (node == null) {
      return Programs.INFINITY;
    }

    Relaxed result = solve(node, best, stop);
    double bound = Math.max(branch.bound(), result.bound());
    if (closes(bound, best)
        || split(new Branch(node.columns(), bound, branch.depth()), result.point())) {
      return Programs.INFINITY;
    }
    runaway = bound == -Programs.INFINITY ? probes.checked(program, result.point()) : null;
    return bound;
  }

  private record Relaxed(double bound, double @Nullable [] point) {}

  /** Another solver's duals are worth having only where splitting cannot help. */
  private Relaxed solve(Program node, Best best, StopSignal stop) {
    Program relaxed = Programs.relaxed(node);
    boolean splits = unfixed(node.columns()).findAny().isPresent();
    List<Relaxed> found = new ArrayList<>();
    probes.tryUntil(
        relaxed,
        objective,
        stop,
        result -> {
          Relaxed next = certified(relaxed, result, best, stop);
          found.add(next);
          // A point disproves "infeasible", and says nothing of where to split.
          boolean refuted =
              result.outcome().status() == Outcome.Status.INFEASIBLE && next.point() != null;
          return (splits && !refuted) || closes(next.bound(), best);
        });
    return found.stream()
        .max(Comparator.comparingDouble(Relaxed::bound).thenComparing(one -> one.point() != null))
        .orElse(new Relaxed(-Programs.INFINITY, null));
  }

  private Relaxed certified(Program relaxed, Probes.Result result, Best best, StopSignal stop) {
    double[] point = result.point();
    double[] duals = result.outcome().duals();
    double bound = -Programs.INFINITY;
    if (point != null && duals != null) {
      DualBound.Result proved = DualBound.of(relaxed, objective, point, duals);
      bound = sign * proved.bound() + ObjectiveNoise.forgiven(objective.formula(), proved.noise());
    }
    if (result.solution() == null) {
      Farkas farkas = Farkas.find(relaxed, probes, stop);
      bound = farkas.multipliers() != null ? Programs.INFINITY : bound;
      point = point == null ? farkas.point() : point;
    }
    if (point != null) {
      best.offer(point);
    }
    return new Relaxed(bound, point);
  }

  private boolean closes(double bound, Best best) {
    double[] solution = best.values();
    if (solution == null) {
      return bound == Programs.INFINITY;
    }
    double value = value(solution);
    double noise =
        ObjectiveNoise.at(program.columns(), objective.formula(), solution).inCertificate();
    boolean whole = Programs.isIntegral(program.columns(), objective.formula());
    return bound >= value - (whole ? 0.5 : CLOSED_GAP * Math.abs(value) + noise);
  }

  /** The branch's rows, with what follows from its bounds. Null if it holds nothing better. */
  private @Nullable Program narrowed(Columns bounds, double @Nullable [] solution) {
    Program node = Programs.subset(program, row -> true, rule -> false);
    IntStream.range(0, bounds.size())
        .forEach(c -> node.columns().setBounds(c, bounds.lower(c), bounds.upper(c)));
    if (Programs.hasCrossedBounds(node)) {
      return null;
    }
    List<NamedRule> undecided = new ArrayList<>(program.rules());
    while (true) {
      Program cut =
          solution == null ? node : Programs.noWorseThan(node, objective, sign * value(solution));
      Columns implied = ImpliedBounds.unlessContradictory(cut).orElse(null);
      if (implied == null) {
        return null;
      }
      unfixed(node.columns())
          .forEach(c -> node.columns().setBounds(c, implied.lower(c), implied.upper(c)));
      if (!undecided.removeIf(named -> decided(node, named))) {
        return BigMs.tightened(withoutFixedIntegers(node), implied);
      }
    }
  }

  /** Left in a row, a large multiplier would drown its certificate in rounding error. */
  private static Program withoutFixedIntegers(Program node) {
    Program rest = Programs.subset(node, row -> false, rule -> false);
    Columns columns = node.columns();
    Rows rows = node.rows();
    Names names = rows::label;
    for (int row = 0; row < rows.size(); row++) {
      DecimalSum fixed = new DecimalSum();
      for (int term = rows.start(row); term < rows.start(row + 1); term++) {
        int column = rows.column(term);
        if (columns.kind(column).isInteger() && columns.lower(column) == columns.upper(column)) {
          fixed.add(rows.coefficient(term), columns.lower(column));
        } else {
          rest.rows().term(column, rows.coefficient(term));
        }
      }
      double lower = fixed.leftOf(rows.lower(row));
      double upper = fixed.leftOf(rows.upper(row));
      rest.rows().end(names, row, lower, upper);
    }
    return rest;
  }

  /** An indicator becomes a row, or nothing, once its variable is fixed. */
  private static boolean decided(Program node, NamedRule named) {
    Indicator rule = (Indicator) named.rule();
    double lower = node.columns().lower(rule.column());
    boolean fixed = lower == node.columns().upper(rule.column());
    if (fixed && (lower == 1) == rule.when()) {
      node.rows().add(named.names(), named.member(), rule.body(), rule.lower(), rule.upper());
    }
    return fixed;
  }

  private static IntStream unfixed(Columns columns) {
    return IntStream.range(0, columns.size())
        .filter(c -> columns.kind(c).isInteger() && columns.lower(c) < columns.upper(c));
  }

  /** Splits at the most fractional integer, or else at the one with the fewest values. */
  private boolean split(Branch branch, double @Nullable [] point) {
    Columns columns = branch.columns();
    IntToDoubleFunction at =
        c -> Math.max(columns.lower(c), Math.min(columns.upper(c), point == null ? 0 : point[c]));
    Optional<Integer> chosen =
        unfixed(columns)
            .boxed()
            .max(
                Comparator.<Integer>comparingDouble(
                        c -> Math.abs(at.applyAsDouble(c) - Math.rint(at.applyAsDouble(c))))
                    .thenComparingDouble(c -> columns.lower(c) - columns.upper(c)));
    if (chosen.isEmpty()) {
      return false;
    }
    int column = chosen.get();
    double value = at.applyAsDouble(column);
    if (Math.abs(value) >= 0x1p52) {
      return false;
    }
    if (Programs.isWhole(value)) {
      add(branch, column, value, value);
    }
    add(branch, column, columns.lower(column), Math.ceil(value) - 1);
    add(branch, column, Math.floor(value) + 1, columns.upper(column));
    return true;
  }

  private void add(Branch parent, int column, double lower, double upper) {
    if (lower <= upper) {
      Columns columns = parent.columns().copy();
      columns.setBounds(column, lower, upper);
      open.add(new Branch(columns, parent.bound(), parent.depth() + 1));
    }
  }
}
