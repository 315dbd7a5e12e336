package io.solveq.solvers.internal.cbc;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The part of the C API of CBC 2.10 that we call. Each function's name starts with {@code Cbc_}.
 */
public interface CbcApi extends Library {
  String getVersion();

  Pointer newModel();

  void deleteModel(Pointer model);

  void loadProblem(
      Pointer model,
      int columns,
      int rows,
      int[] starts,
      int[] indices,
      double[] values,
      double[] columnLower,
      double[] columnUpper,
      double[] costs,
      double[] rowLower,
      double[] rowUpper);

  void setInteger(Pointer model, int column);

  void setLogLevel(Pointer model, int level);

  int getNumCols(Pointer model);

  int getNodeCount(Pointer model);

  double getCutoff(Pointer model);

  void setMaximumSeconds(Pointer model, double seconds);

  void setCutoff(Pointer model, double cutoff);

  @Nullable Pointer bestSolution(Pointer model);

  double getObjValue(Pointer model);

  double getBestPossibleObjValue(Pointer model);

  int isInitialSolveProvenOptimal(Pointer model);

  Pointer getColSolution(Pointer model);

  int status(Pointer model);

  int isProvenOptimal(Pointer model);

  int isProvenInfeasible(Pointer model);

  int isContinuousUnbounded(Pointer model);
}
