package io.solveq.solvers.internal.highs;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The part of the HiGHS C API that we call. Each function's name starts with {@code Highs_}. */
public interface HighsApi extends Library {
  int OK = 0;
  int ERROR = -1;
  int ROW_WISE = 2;
  int TRIANGULAR = 1;
  int FEASIBLE_SOLUTION = 2;

  int ON_LOG = 0;
  int ON_SIMPLEX_POLL = 1;
  int ON_INTERIOR_POINT_POLL = 2;
  int ON_IMPROVING_SOLUTION = 4;
  int ON_MIP_POLL = 6;
  int ON_ASKING_FOR_SOLUTION = 9;

  /**
   * The place of {@code user_has_solution} in a callback's input, after an int and two pointers.
   */
  long HAS_SOLUTION_AT = 24;

  /** Writing 1 to the first int of {@code in} interrupts the solver. */
  interface Listener extends Callback {
    void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer userData);
  }

  Pointer create();

  void destroy(Pointer highs);

  void resetGlobalScheduler(int blocking);

  String version();

  int versionMajor();

  int versionMinor();

  int getSizeofHighsInt(@Nullable Pointer highs);

  int passMip(
      Pointer highs,
      int columns,
      int rows,
      int nonzeros,
      int format,
      int sense,
      double offset,
      double[] costs,
      double[] columnLower,
      double[] columnUpper,
      double[] rowLower,
      double[] rowUpper,
      int[] starts,
      int[] indices,
      double[] values,
      int @Nullable [] integrality);

  int passHessian(
      Pointer highs, int size, int nonzeros, int format, int[] starts, int[] rows, double[] values);

  int changeColsBoundsByRange(Pointer highs, int from, int to, double[] lower, double[] upper);

  int setSolution(
      Pointer highs,
      double[] values,
      double @Nullable [] activities,
      double @Nullable [] reducedCosts,
      double @Nullable [] duals);

  int setBoolOptionValue(Pointer highs, String name, int value);

  int setIntOptionValue(Pointer highs, String name, int value);

  int setDoubleOptionValue(Pointer highs, String name, double value);

  int setStringOptionValue(Pointer highs, String name, String value);

  int setCallback(Pointer highs, Listener listener, @Nullable Pointer userData);

  int startCallback(Pointer highs, int type);

  Pointer getCallbackDataOutItem(Pointer out, String name);

  int setCallbackSparseSolution(Pointer in, int count, int[] columns, double[] values);

  int repairCallbackSolution(Pointer in);

  int run(Pointer highs);

  int getModelStatus(Pointer highs);

  double getObjectiveValue(Pointer highs);

  int getIntInfoValue(Pointer highs, String name, int[] value);

  int getDoubleInfoValue(Pointer highs, String name, double[] value);

  int getSolution(
      Pointer highs,
      double @Nullable [] values,
      double @Nullable [] reducedCosts,
      double @Nullable [] activities,
      double @Nullable [] duals);
}
