package io.solveq.solvers.internal.cbc;

import com.sun.jna.Library;
import com.sun.jna.Pointer;

/** What the C APIs of CBC and CLP have alike, each behind its own prefix. */
public interface CoinApi extends Library {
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

  void setLogLevel(Pointer model, int level);

  int status(Pointer model);

  Pointer getColSolution(Pointer model);
}
