package io.solveq.solvers.internal.scip;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;

/**
 * The part of the SCIP 10 C API that we call. Each function's name starts with {@code SCIP}. The
 * last two arguments of an expression's constructor are for an owner, which ours never have.
 */
public interface ScipApi extends Library {
  int OKAY = 1;
  int NO_MEMORY = -1;
  int LP_ERROR = -6;

  int BINARY = 0;
  int INTEGER = 1;
  int CONTINUOUS = 3;

  int AGGRESSIVE = 1;
  int OFF = 3;

  int DID_NOT_RUN = 1;
  int FOUND_SOLUTION = 15;
  int BEFORE_NODE_AND_IN_LP_LOOP = 3;
  long NODE_SOLVED = 0x70_0000L;
  long LP_SOLVED = 0x600_0000L;
  long BEST_SOLUTION_FOUND = 0x1000_0000L;

  interface OnInit extends Callback {
    int invoke(Pointer scip, Pointer handler);
  }

  interface OnEvent extends Callback {
    int invoke(Pointer scip, Pointer handler, Pointer event, Pointer data);
  }

  interface OnHeuristic extends Callback {
    int invoke(Pointer scip, Pointer heuristic, int timing, int nodeInfeasible, Pointer result);
  }

  interface OnMessage extends Callback {
    void invoke(Pointer handler, Pointer file, @Nullable String text);
  }

  int majorVersion();

  int minorVersion();

  int techVersion();

  int create(PointerByReference scip);

  int free(PointerByReference scip);

  int includeDefaultPlugins(Pointer scip);

  int createProbBasic(Pointer scip, String name);

  int messagehdlrCreate(
      PointerByReference handler,
      int buffered,
      @Nullable String file,
      int quiet,
      OnMessage warning,
      OnMessage dialog,
      OnMessage info,
      @Nullable Pointer free,
      @Nullable Pointer data);

  int setMessagehdlr(Pointer scip, Pointer handler);

  int messagehdlrRelease(PointerByReference handler);

  int includeEventhdlrBasic(
      Pointer scip,
      PointerByReference handler,
      String name,
      String description,
      OnEvent onEvent,
      @Nullable Pointer data);

  int includeHeurBasic(
      Pointer scip,
      PointerByReference heuristic,
      String name,
      String description,
      byte letter,
      int priority,
      int frequency,
      int firstDepth,
      int greatestDepth,
      int timing,
      int usesSubproblem,
      OnHeuristic onHeuristic,
      @Nullable Pointer data);

  int setEventhdlrInit(Pointer scip, Pointer handler, OnInit onInit);

  int catchEvent(
      Pointer scip,
      long types,
      Pointer handler,
      @Nullable Pointer data,
      @Nullable Pointer position);

  long eventGetType(Pointer event);

  Pointer getParam(Pointer scip, String name);

  int paramGetType(Pointer parameter);

  int setBoolParam(Pointer scip, String name, int value);

  int setIntParam(Pointer scip, String name, int value);

  int setLongintParam(Pointer scip, String name, long value);

  int setRealParam(Pointer scip, String name, double value);

  int setCharParam(Pointer scip, String name, byte value);

  int setPresolving(Pointer scip, int setting, int quiet);

  int setHeuristics(Pointer scip, int setting, int quiet);

  int createVarBasic(
      Pointer scip,
      PointerByReference variable,
      @Nullable String name,
      double lower,
      double upper,
      double cost,
      int type);

  int addVar(Pointer scip, Pointer variable);

  int releaseVar(Pointer scip, PointerByReference variable);

  int getNegatedVar(Pointer scip, Pointer variable, PointerByReference negated);

  int setObjsense(Pointer scip, int sense);

  int addOrigObjoffset(Pointer scip, double offset);

  int createConsBasicLinear(
      Pointer scip,
      PointerByReference constraint,
      String name,
      int count,
      Pointer[] variables,
      double[] coefficients,
      double lower,
      double upper);

  int createConsBasicIndicator(
      Pointer scip,
      PointerByReference constraint,
      String name,
      Pointer binary,
      int count,
      Pointer[] variables,
      double[] coefficients,
      double upper);

  int createConsBasicSOS1(
      Pointer scip, PointerByReference set, String name, int count, Pointer[] of, double[] weights);

  int createConsBasicSOS2(
      Pointer scip, PointerByReference set, String name, int count, Pointer[] of, double[] weights);

  int createConsBasicNonlinear(
      Pointer scip, PointerByReference rule, String name, Pointer body, double lower, double upper);

  int addCons(Pointer scip, Pointer constraint);

  int releaseCons(Pointer scip, PointerByReference constraint);

  int createExprVar(Pointer scip, PointerByReference made, Pointer variable, long owner, long data);

  int createExprSum(
      Pointer scip,
      PointerByReference made,
      int count,
      Pointer[] terms,
      double[] coefficients,
      double constant,
      long owner,
      long data);

  int createExprProduct(
      Pointer scip,
      PointerByReference made,
      int count,
      Pointer[] factors,
      double coefficient,
      long owner,
      long data);

  int createExprPow(
      Pointer scip, PointerByReference made, Pointer base, double exponent, long owner, long data);

  int createExprExp(Pointer scip, PointerByReference made, Pointer of, long owner, long data);

  int createExprLog(Pointer scip, PointerByReference made, Pointer of, long owner, long data);

  int createExprSin(Pointer scip, PointerByReference made, Pointer of, long owner, long data);

  int createExprCos(Pointer scip, PointerByReference made, Pointer of, long owner, long data);

  int releaseExpr(Pointer scip, PointerByReference expression);

  int createOrigSol(Pointer scip, PointerByReference solution, @Nullable Pointer heuristic);

  int createPartialSol(Pointer scip, PointerByReference solution, @Nullable Pointer heuristic);

  int setSolVals(Pointer scip, Pointer solution, int count, Pointer variables, double[] values);

  int addSolFree(Pointer scip, PointerByReference solution, int[] stored);

  int trySolFree(
      Pointer scip,
      PointerByReference solution,
      int printReason,
      int completely,
      int checkBounds,
      int checkIntegrality,
      int checkRows,
      int[] stored);

  int solve(Pointer scip);

  int interruptSolve(Pointer scip);

  int getStatus(Pointer scip);

  double getDualbound(Pointer scip);

  @Nullable Pointer getBestSol(Pointer scip);

  int getSolVals(Pointer scip, Pointer solution, int count, Pointer variables, double[] values);
}
