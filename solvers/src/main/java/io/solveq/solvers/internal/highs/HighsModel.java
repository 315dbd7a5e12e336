package io.solveq.solvers.internal.highs;

import com.sun.jna.Pointer;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Formulas;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One native HiGHS instance, and the hand-over of a program to it in whole arrays. */
public final class HighsModel implements AutoCloseable {
  final HighsApi api;
  public final Pointer handle;

  public HighsModel(HighsApi api) {
    this.api = api;
    this.handle = api.create();
  }

  public void set(String option, Object value) {
    int status;
    if (value instanceof Boolean flag) {
      status = api.setBoolOptionValue(handle, option, flag ? 1 : 0);
    } else if (value instanceof Integer whole) {
      status = api.setIntOptionValue(handle, option, whole);
    } else if (value instanceof Double number) {
      status = api.setDoubleOptionValue(handle, option, number);
    } else {
      status = api.setStringOptionValue(handle, option, value.toString());
    }
    if (status == HighsApi.ERROR) {
      throw new IllegalStateException("HiGHS refused " + value + " for its option " + option);
    }
  }

  /** Says whether HiGHS took the program. */
  public boolean pass(Program program, NamedObjective objective, int @Nullable [] integrality) {
    Columns columns = program.columns();
    Rows rows = program.rows();
    Linear linear = Formulas.linearPart(objective.formula());

    int status =
        api.passMip(
            handle,
            columns.size(),
            rows.size(),
            rows.nonzeros(),
            HighsApi.ROW_WISE,
            objective.sign(),
            linear.constant(),
            linear.dense(columns.size()),
            columns.lowerBuffer(),
            columns.upperBuffer(),
            rows.lowerBuffer(),
            rows.upperBuffer(),
            rows.startBuffer(),
            rows.columnBuffer(),
            rows.coefficientBuffer(),
            integrality);
    if (status != HighsApi.ERROR && objective.formula() instanceof Quadratic form) {
      status = passHessian(form, columns.size());
    }
    return status != HighsApi.ERROR;
  }

  /** HiGHS wants the lower triangle of Q, by column, for an objective of x'Qx / 2. */
  private int passHessian(Quadratic form, int size) {
    int count = form.first().length;
    int[] order =
        IntStream.range(0, count)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(k -> form.first()[k])
                    .thenComparingInt(k -> form.second()[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] starts = new int[size + 1];
    int[] rows = new int[count];
    double[] entries = new double[count];
    for (int i = 0; i < count; i++) {
      int k = order[i];
      starts[form.first()[k] + 1]++;
      rows[i] = form.second()[k];
      entries[i] = form.coefficients()[k] * (form.first()[k] == form.second()[k] ? 2 : 1);
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    return api.passHessian(handle, size, count, HighsApi.TRIANGULAR, starts, rows, entries);
  }

  /** The values of the last run, if they are feasible. */
  double @Nullable [] solution(int columns) {
    int[] status = new int[1];
    api.getIntInfoValue(handle, "primal_solution_status", status);
    if (status[0] != HighsApi.FEASIBLE_SOLUTION) {
      return null;
    }
    double[] values = new double[columns];
    api.getSolution(handle, values, null, null, null);
    return values;
  }

  double info(String name) {
    double[] value = {Double.NaN};
    api.getDoubleInfoValue(handle, name, value);
    return value[0];
  }

  /** The pool of threads keeps its first size until it is reset. */
  @Override
  public void close() {
    api.destroy(handle);
    api.resetGlobalScheduler(1);
  }
}
