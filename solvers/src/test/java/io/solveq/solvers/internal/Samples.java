package io.solveq.solvers.internal;

import static io.solveq.solvers.internal.Sketch.FREE;
import static io.solveq.solvers.internal.Sketch.sum;

import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.algebra.Sum;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Programs whose answers can be worked out on paper, and some that no solver finishes. */
final class Samples {
  private Samples() {}

  /** The best value is 17, with items 0, 1 and 3, which weigh 10. */
  static Program knapsack() {
    Sketch s = new Sketch();
    IntStream.range(0, 4).forEach(item -> s.whole("pack[" + item + "]", 0, 1));
    s.row("capacity", -FREE, sum(5, 4, 6, 1), 10);
    s.objective("weight", Direction.MINIMIZE, sum(5, 4, 6, 1));
    return s.optimize("value", Direction.MAXIMIZE, sum(9, 7, 8, 1));
  }

  /** Profit 36 at 2 doors and 6 windows. The plants' duals are 0, 1.5 and 1. */
  static Program workshop(Direction sense) {
    Sketch s = new Sketch();
    s.real("make[doors]", 0, FREE);
    s.real("make[windows]", 0, FREE);
    s.real("make[garden gates]", 0, FREE);
    s.row("plant[1]", -FREE, sum(1, 0, 1), 4);
    s.row("plant[2]", -FREE, sum(0, 2, 2), 12);
    s.row("plant[3]", -FREE, sum(3, 2, 1), 18);
    int sign = sense == Direction.MAXIMIZE ? 1 : -1;
    return s.optimize("profit", sense, sum(3 * sign, 5 * sign, sign));
  }

  /** Splits random numbers evenly in six ways at once: easy to improve, hopeless to prove. */
  static Program marketSplit(boolean maximize) {
    return marketSplit(maximize, 6, 50);
  }

  static Program marketSplit(boolean maximize, int ways, int items) {
    Sketch s = new Sketch();
    Random random = new Random(1);
    IntStream.range(0, items).forEach(item -> s.whole("take[" + item + "]", 0, 1));
    Sum miss = Sum.of(Linear.constant(100));
    for (int way = 0; way < ways; way++) {
      double[] sizes = random.ints(items, 0, 100).asDoubleStream().toArray();
      double half = Math.floor(Arrays.stream(sizes).sum() / 2);
      int left = s.whole("left[" + way + "]", 0, half);
      s.row("split[" + way + "]", half, Sum.of(sum(sizes)).term(left, 1).linear(), half);
      miss.term(left, 1);
    }
    return maximize
        ? s.optimize("miss", Direction.MAXIMIZE, new Sum().plus(miss.linear(), -1).linear())
        : s.optimize("miss", Direction.MINIMIZE, miss.linear());
  }

  /** The same, where the even items split perfectly, for a cost of 100. No solver finds that. */
  static Program plantedSplit() {
    Program program = marketSplit(false, 7, 60);
    for (int way = 0; way < 7; way++) {
      double[] sizes = program.rows().body(way).dense(program.columns().size());
      double even = IntStream.range(0, 30).mapToDouble(item -> sizes[2 * item]).sum();
      program.rows().setBounds(way, even, even);
      program.columns().setBounds(60 + way, 0, even);
    }
    return program;
  }

  /** A packing LP that takes every solver many seconds. */
  static Program slowLp() {
    Sketch s = new Sketch();
    Random random = new Random(1);
    int size = 20_000;
    IntStream.range(0, size).forEach(column -> s.real("x[" + column + "]", 0, FREE));
    for (int row = 0; row < size; row++) {
      Sum body = new Sum().term(row, 1);
      random
          .ints(8, 0, size)
          .forEach(column -> body.term(column, Math.exp(4 * random.nextDouble())));
      s.row("r[" + row + "]", -FREE, body.linear(), 1 + random.nextDouble());
    }
    return s.optimize("total", Direction.MAXIMIZE, sum(random.doubles(size, 1, 2).toArray()));
  }
}
