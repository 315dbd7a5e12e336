package io.solveq.solvers.internal.cbc;

import com.sun.jna.Pointer;

/**
 * The part of the C API of CLP, CBC's simplex solver, that we call. Names start with {@code Clp_}.
 */
public interface ClpApi extends CoinApi {

  void setPrimalTolerance(Pointer model, double tolerance);

  void setDualTolerance(Pointer model, double tolerance);

  void setPerturbation(Pointer model, int perturbation);

  int initialSolve(Pointer model);

  int dual(Pointer model, int valuesPass);

  int numberIterations(Pointer model);

  Pointer getRowPrice(Pointer model);
}
