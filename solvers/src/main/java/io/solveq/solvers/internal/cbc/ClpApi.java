package io.solveq.solvers.internal.cbc;

import com.sun.jna.Library;
import com.sun.jna.Pointer;

/**
 * The part of the C API of CLP, CBC's simplex solver, that we call. Names start with {@code Clp_}.
 */
public interface ClpApi extends Library {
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

  void setPrimalTolerance(Pointer model, double tolerance);

  void setDualTolerance(Pointer model, double tolerance);

  void setPerturbation(Pointer model, int perturbation);

  int initialSolve(Pointer model);

  int dual(Pointer model, int valuesPass);

  int status(Pointer model);

  int numberIterations(Pointer model);

  Pointer getColSolution(Pointer model);

  Pointer getRowPrice(Pointer model);
}
