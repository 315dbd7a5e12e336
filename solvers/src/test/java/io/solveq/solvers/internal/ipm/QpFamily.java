package io.solveq.solvers.internal.ipm;

import static io.solveq.solvers.internal.ipm.QpSketch.FREE;
import static io.solveq.solvers.internal.ipm.QpSketch.terms;

import io.solveq.program.internal.Linear;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Structures that are known to trouble solvers of quadratic programs, with about n columns. */
enum QpFamily {
  /** Fits noisy data with a convex curve. Long runs of active rows are all but dependent. */
  CONVEX_FIT {
    @Override
    void write(QpSketch qp, int n, Random random) {
      qp.columns(n, -FREE, FREE);
      double waves = random.nextInt(1, 13);
      for (int i = 0; i < n; i++) {
        qp.square(0.5, terms(i, 1), Math.sin(waves * i / n) + 0.1 * Math.sin(i + 1));
      }
      for (int i = 0; i + 2 < n; i++) {
        qp.row(0, terms(i, 1, i + 1, -2, i + 2, 1), FREE);
      }
    }
  },

  /** A cycle of rows with large limits, whose duals add up along it. */
  CYCLE {
    @Override
    void write(QpSketch qp, int n, Random random) {
      qp.columns(n, -FREE, FREE).row(n - 0.5, terms(0, 1, n - 1, -1), FREE);
      for (int i = 1; i <= n; i++) {
        qp.square(0.5, terms(i - 1, 1), 0);
        if (i < n) {
          qp.row(-0.5 + (i % 2 == 0 ? i : -i), terms(i, 1, i - 1, -1), FREE);
        }
      }
    }
  },

  /** A polynomial above a curve at many points: dense columns, and nearly parallel rows. */
  ENVELOPE {
    @Override
    void write(QpSketch qp, int n, Random random) {
      qp.columns(20, -FREE, FREE).cost(dense(20, j -> 1.0 / (j + 1)));
      IntStream.range(0, 20).forEach(j -> qp.square(0.5 / (j + 1), terms(j, 1), 0));
      for (int i = 0; i <= n; i++) {
        double at = (double) i / n;
        qp.row(Math.sin(at), dense(20, j -> Math.pow(at, j)), FREE);
      }
    }
  },

  /** Brings a mass to rest with the least force. Its states are free and have no cost. */
  TRAJECTORY {
    @Override
    void write(QpSketch qp, int n, Random random) {
      double half = 1500.0 / n;
      double speed = random.nextInt(-10, 0);
      qp.columns(1, 1000, 1000).columns(1, speed, speed).columns(1, -1, 1);
      for (int i = 3; i < n; i += 3) {
        double reach = i + 3 < n ? FREE : 0;
        qp.columns(2, -reach, reach).columns(1, -1, 1).square(half, terms(i + 2, 1), 0);
        qp.row(0, terms(i, 1, i - 3, -1, i + 1, -half, i - 2, -half), 0);
        qp.row(0, terms(i + 1, 1, i - 2, -1, i + 2, -half, i - 1, -half), 0);
      }
    }
  },

  /** Heats a plate from its edges, so that a part of it is near a wanted temperature. */
  HEATED_PLATE {
    @Override
    void write(QpSketch qp, int n, Random random) {
      int side = (int) Math.sqrt(n);
      for (int k = 0; k < side * side; k++) {
        int fromEdge =
            Math.min(
                Math.min(k / side, side - 1 - k / side), Math.min(k % side, side - 1 - k % side));
        qp.columns(1, 0, fromEdge == 0 ? 10 : 3.5);
        if (fromEdge > 0) {
          double source = 20.0 / n;
          qp.row(source, terms(k, 4, k - 1, -1, k + 1, -1, k - side, -1, k + side, -1), source);
        }
        if (fromEdge > side / 4) {
          qp.square(0.5 / n, terms(k, 1), 3 + random.nextDouble());
        }
      }
    }
  },

  /** Scattered squares and equations, whose factor fills in. */
  SCATTERED {
    @Override
    void write(QpSketch qp, int n, Random random) {
      qp.columns(n, 0.1, 10);
      for (int i = 1; i <= n; i++) {
        qp.square(i / 2.0, terms(i - 1, 1, (2 * i - 1) % n, 1, (3 * i - 1) % n, 1), 0);
        if (i <= 3 * n / 4) {
          qp.row(6, terms(i - 1, 1, (4 * i - 1) % n, 2, (5 * i - 1) % n, 3), 6);
        }
      }
    }
  },

  /** A few shares with a large, singular covariance, under many dense rows. */
  PORTFOLIO {
    @Override
    void write(QpSketch qp, int n, Random random) {
      qp.columns(9, 0, 1)
          .row(1, dense(9, j -> 1), 1)
          .cost(dense(9, j -> 1e4 * random.nextDouble()));
      for (int rank = 0; rank < 5; rank++) {
        qp.square(1, dense(9, j -> random.nextInt(-1000, 1000)), 0);
      }
      for (int i = 0; i < n; i++) {
        qp.row(0, dense(9, j -> j == 0 ? 1 : random.nextInt(-200, 2000)), FREE);
      }
    }
  },

  /** Least squares on a Hilbert matrix, with an optimum of 0 at which rows hold at no price. */
  EXACT_FIT {
    @Override
    void write(QpSketch qp, int n, Random random) {
      qp.columns(5, -FREE, FREE);
      double[] point = Vectors.of(5, j -> random.nextInt(-4, 5));
      for (int i = 0; i < 6; i++) {
        int shift = i + 1;
        Linear body = dense(5, j -> 2520.0 / (shift + j));
        Linear row = dense(5, j -> random.nextInt(-10, 11));
        qp.square(1, body, body.evaluate(point)).row(row.evaluate(point) - i % 3, row, FREE);
      }
    }
  };

  abstract void write(QpSketch qp, int n, Random random);

  QpCase of(int n, long seed) {
    QpSketch qp = new QpSketch();
    write(qp, n, new Random(seed));
    return qp.minimize();
  }

  /** A linear program with squares of a few of its columns added to the cost. */
  static QpCase withSquares(QpCase linear, long seed) {
    Random random = new Random(seed);
    QpSketch qp = new QpSketch(linear.program()).cost(linear.objective().formula());
    int some = Math.min(linear.program().columns().size(), random.nextInt(10, 200));
    for (int i = 0; i < some / 2; i++) {
      Linear body = terms(random.nextInt(some), 1, random.nextInt(some), random.nextInt(-2, 3));
      qp.square(random.nextInt(1, 11), body, 0);
    }
    return qp.minimize();
  }

  private static Linear dense(int size, IntToDoubleFunction coefficient) {
    return new Linear(IntStream.range(0, size).toArray(), Vectors.of(size, coefficient), 0);
  }
}
