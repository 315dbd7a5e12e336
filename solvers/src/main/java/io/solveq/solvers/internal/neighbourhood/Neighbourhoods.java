package io.solveq.solvers.internal.neighbourhood;

import static java.util.Objects.requireNonNullElse;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.Subproblem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses which integers of a solution to set free. */
final class Neighbourhoods {
  enum Kind {
    RANDOM("at random"),
    /** Those that share constraints, which follows a model's own structure. */
    LINKED("by their constraints"),
    /** Danna, Rothberg and Le Pape's RINS, filled up with those that are cheapest to move. */
    RELAXATION("by the relaxation"),
    /** Some of those that are not 0, and all that are. It suits a solution that is mostly zeros. */
    IN_USE("among those in use");

    final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  private static final double SECONDS_FOR_RELAXATION = 2;

  private final Random random;
  private final Rows rows;
  private final int[] integers;
  private final boolean[] isInteger;
  private final IntArrayList[] rowsOf;
  private final double[] relaxed;
  private final double[] reducedCosts;

  Neighbourhoods(Subproblem subproblem, Run run, Random random) {
    this.random = random;
    this.rows = subproblem.program().rows();
    Columns columns = subproblem.program().columns();
    integers =
        IntStream.range(0, columns.size())
            .filter(column -> columns.kind(column) == ColumnKind.INTEGER)
            .toArray();
    isInteger = new boolean[columns.size()];
    Arrays.stream(integers).forEach(column -> isInteger[column] = true);
    rowsOf = Stream.generate(IntArrayList::new).limit(columns.size()).toArray(IntArrayList[]::new);
    Subproblem.Result relaxation =
        new Subproblem(
                subproblem.backend(),
                Programs.relaxed(subproblem.program()),
                subproblem.objective())
            .solve(new double[columns.size()], run, null, SECONDS_FOR_RELAXATION);
    relaxed = requireNonNullElse(relaxation.best(), new double[columns.size()]);
    double[] duals = requireNonNullElse(relaxation.outcome().duals(), new double[rows.size()]);
    reducedCosts = Formulas.linearPart(subproblem.objective().formula()).dense(columns.size());
    for (int row = 0; row < rows.size(); row++) {
      for (int term = rows.start(row); term < rows.start(row + 1); term++) {
        rowsOf[rows.column(term)].add(row);
        reducedCosts[rows.column(term)] -= duals[row] * rows.coefficient(term);
      }
    }
  }

  /** The solution, with NaN for about that share of its integers. */
  double[] around(double[] solution, Kind kind, double share) {
    int count = (int) Math.ceil(share * integers.length);
    IntStream chosen =
        switch (kind) {
          case RANDOM -> lowest(count, column -> random.nextDouble());
          case LINKED -> linked(count);
          case RELAXATION ->
              lowest(
                  count,
                  column ->
                      Math.abs(relaxed[column] - solution[column]) > 1e-6
                          ? random.nextDouble() - 1
                          : (Math.abs(reducedCosts[column]) + 1e-9)
                              * Math.exp(random.nextGaussian()));
          case IN_USE -> inUse(solution, share);
        };
    double[] fixed = solution.clone();
    chosen.forEach(column -> fixed[column] = Double.NaN);
    return fixed;
  }

  private IntStream lowest(int count, IntToDoubleFunction score) {
    double[] scores = Arrays.stream(integers).mapToDouble(score).toArray();
    int[] order =
        IndirectSort.mergesort(0, scores.length, (a, b) -> Double.compare(scores[a], scores[b]));
    return Arrays.stream(order).limit(count).map(place -> integers[place]);
  }

  /** Grows from a random variable through random constraints of those that it has reached. */
  private IntStream linked(int count) {
    BitSet reached = new BitSet();
    BitSet seenRows = new BitSet();
    IntArrayList open = new IntArrayList();
    int left = count;
    while (left > 0) {
      int[] next =
          open.isEmpty()
              ? new int[] {integers[random.nextInt(integers.length)]}
              : rows.body(takeAny(open)).columns();
      // One row over all the variables would otherwise decide the whole choice.
      double taken = Math.min(1, Math.max(2, count / 3.0) / next.length);
      for (int column : next) {
        if (left > 0 && !reached.get(column) && random.nextDouble() < taken) {
          reached.set(column);
          left -= isInteger[column] ? 1 : 0;
          Arrays.stream(rowsOf[column].toArray())
              .filter(row -> !seenRows.get(row))
              .forEach(
                  row -> {
                    seenRows.set(row);
                    open.add(row);
                  });
        }
      }
    }
    return reached.stream();
  }

  private int takeAny(IntArrayList list) {
    int place = random.nextInt(list.size());
    int taken = list.set(place, list.get(list.size() - 1));
    list.removeLast();
    return taken;
  }

  private IntStream inUse(double[] solution, double share) {
    return Arrays.stream(integers)
        .filter(column -> solution[column] == 0 || random.nextDouble() < share);
  }
}
