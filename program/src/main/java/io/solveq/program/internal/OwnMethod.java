package io.solveq.program.internal;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A model's own way to solve, in place of the solvers or {@code beside} them. It offers values for
 * all columns until it is done or is told to stop.
 */
public record OwnMethod(String name, boolean beside, Consumer<Host> search) {
  /** The stage, as the method sees it. The kit's {@code Search} says what each part means. */
  public interface Host {
    long seed();

    boolean stopped();

    double secondsLeft();

    int threads();

    String objective();

    OptionalDouble limitOn(String objective);

    double @Nullable [] best();

    /** NaN stands for a value that is not known. */
    double @Nullable [] start();

    void offer(double[] values);

    void bound(double bound);

    SideAnswer solve(Program own, double seconds);

    /** NaN leaves a column free. */
    SideAnswer solveFixing(double[] fixed, double seconds);

    void log(String line);

    void warn(String detail);
  }

  /** {@code duals} has one value for each row of {@code program}, if it is a solved LP. */
  public record SideAnswer(
      Program program,
      boolean optimal,
      boolean noOptimum,
      double @Nullable [] values,
      double @Nullable [] duals) {}
}
