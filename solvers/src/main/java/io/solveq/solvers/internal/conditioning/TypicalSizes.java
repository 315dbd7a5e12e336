package io.solveq.solvers.internal.conditioning;

import com.carrotsearch.hppc.DoubleArrayList;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.algebra.Spread;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How large the values of continuous variables are likely to be, judged by the limits of their
 * rows. Variables that share a row get one answer, since a balance ties them to the same unit.
 */
final class TypicalSizes {
  /** A smaller limit or bound is what arithmetic has left of a 0. No tolerance is this tight. */
  private static final double DUST = 1e-9;

  /** An integer with more values than this is a quantity, and has no other unit than 1. */
  private static final double WIDE = 1e4;

  private final Columns columns;
  private final Columns implied;
  private final int[] parents;
  private final Map<Integer, DoubleArrayList> byLimits = new HashMap<>();

  /**
   * Bounds and multipliers are often far larger than any value, so they count only as a last
   * resort.
   */
  private final Map<Integer, Double> byOthers = new HashMap<>();

  /** In a far larger unit, a step of a wide integer beside them would be lost in the tolerances. */
  private final Map<Integer, Double> most = new HashMap<>();

  private final Map<Integer, Double> sizes = new HashMap<>();

  /** {@code constraints} are in terms of the variables' distances from their {@code origins}. */
  TypicalSizes(
      Columns columns, Columns implied, double[] origins, List<Units.Constraint> constraints) {
    this.columns = columns;
    this.implied = implied;
    this.parents = IntStream.range(0, columns.size()).toArray();
    for (Units.Constraint constraint : constraints) {
      int[] members = continuous(constraint.body());
      Arrays.stream(members).forEach(member -> parents[group(member)] = group(members[0]));
    }
    constraints.forEach(this::weigh);
    for (int column = 0; column < parents.length; column++) {
      noteOther(column, columns.lower(column) - origins[column]);
      noteOther(column, columns.upper(column) - origins[column]);
    }
  }

  /** The end of the usual range that lies nearer to 1, or 1 if the range holds it. */
  double of(int column) {
    double size = sizes.computeIfAbsent(group(column), this::ofGroup);
    return Math.min(size, most.getOrDefault(group(column), size));
  }

  private double ofGroup(int group) {
    DoubleArrayList limits = byLimits.get(group);
    if (limits == null) {
      return byOthers.getOrDefault(group, 1.0);
    }
    double[] sorted = limits.toArray();
    Arrays.sort(sorted);
    int quartile = sorted.length / 4;
    return Math.max(sorted[quartile], Math.min(sorted[sorted.length - 1 - quartile], 1));
  }

  private void weigh(Units.Constraint constraint) {
    Linear body = constraint.body();
    int[] members = continuous(body);
    if (members.length == 0) {
      return;
    }
    Spread coefficients = new Spread();
    // What a big M leaves of a limit, at either value of its variable, is the limit that matters.
    double least = Math.min(Math.abs(constraint.lower()), Math.abs(constraint.upper()));
    double multiplier = Double.POSITIVE_INFINITY;
    double step = Double.POSITIVE_INFINITY;
    for (int i = 0; i < body.size(); i++) {
      int column = body.columns()[i];
      double coefficient = body.coefficients()[i];
      if (!columns.kind(column).isInteger()) {
        coefficients.add(coefficient);
      } else if (coefficient != 0) {
        if (implied.upper(column) - implied.lower(column) > WIDE) {
          step = Math.min(step, Math.abs(coefficient));
        }
        multiplier = Math.min(multiplier, Math.abs(coefficient));
        least =
            Math.min(
                least,
                Math.min(
                    Math.abs(constraint.lower() - coefficient),
                    Math.abs(constraint.upper() - coefficient)));
      }
    }
    most.merge(group(members[0]), Math.max(1, WIDE * step / coefficients.greatest()), Math::min);
    noteOther(members[0], multiplier / coefficients.greatest());
    if (least / coefficients.greatest() >= DUST && Double.isFinite(least)) {
      byLimits
          .computeIfAbsent(group(members[0]), group -> new DoubleArrayList())
          .add(least / coefficients.greatest());
    }
  }

  private void noteOther(int column, double size) {
    if (Math.abs(size) >= DUST && Double.isFinite(size)) {
      byOthers.merge(group(column), Math.abs(size), Math::min);
    }
  }

  private int[] continuous(Linear body) {
    return IntStream.range(0, body.size())
        .filter(i -> body.coefficients()[i] != 0 && !columns.kind(body.columns()[i]).isInteger())
        .map(i -> body.columns()[i])
        .toArray();
  }

  private int group(int column) {
    int root = column;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
