package io.solveq.solvers.internal.cbc;

import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * The part of the C API of CBC 2.10 that we call. Each function's name starts with {@code Cbc_}.
 */
public interface CbcApi extends CoinApi {
  String getVersion();

  void setInteger(Pointer model, int column);

  int getNumCols(Pointer model);

  int getNodeCount(Pointer model);

  double getCutoff(Pointer model);

  void setMaximumSeconds(Pointer model, double seconds);

  void setCutoff(Pointer model, double cutoff);

  @Nullable Pointer bestSolution(Pointer model);

  double getObjValue(Pointer model);

  double getBestPossibleObjValue(Pointer model);

  int isInitialSolveProvenOptimal(Pointer model);

  int isProvenOptimal(Pointer model);

  int isProvenInfeasible(Pointer model);

  int isContinuousUnbounded(Pointer model);
}
