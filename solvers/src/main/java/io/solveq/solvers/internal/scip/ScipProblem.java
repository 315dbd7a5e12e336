package io.solveq.solvers.internal.scip;

import static io.solveq.solvers.internal.scip.ScipInstance.check;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.Sos;
import io.solveq.solvers.internal.backend.Magnitudes;
import io.solveq.solvers.internal.lowering.LoweredRuleVisitor;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a lowered program, whose objective is linear, into SCIP, and moves values in and out. */
final class ScipProblem implements LoweredRuleVisitor, AutoCloseable {
  private final ScipInstance scip;
  private final ScipApi api;
  private final Pointer[] variables;
  private final Memory variableArray;
  private int constraints;

  ScipProblem(ScipInstance scip, int columns) {
    this.scip = scip;
    this.api = scip.api;
    this.variables = new Pointer[columns];
    this.variableArray = new Memory((long) Native.POINTER_SIZE * (columns + 1));
  }

  void write(Program program, Linear objective, Direction sense) {
    check(api.createProbBasic(scip.handle, "solveq"));
    check(api.setObjsense(scip.handle, sense == Direction.MINIMIZE ? 1 : -1));
    check(api.addOrigObjoffset(scip.handle, objective.constant()));
    double[] costs = objective.dense(variables.length);
    Arrays.setAll(variables, column -> variable(program.columns(), column, costs[column]));
    variableArray.write(0, variables, 0, variables.length);
    Rows rows = program.rows();
    for (int row = 0; row < rows.size(); row++) {
      if (!Programs.isFree(rows, row)) {
        row(rows.body(row), finite(rows.lower(row)), finite(rows.upper(row)));
      }
    }
    program.rules().forEach(named -> named.rule().accept(this));
  }

  private Pointer variable(Columns columns, int column, double cost) {
    boolean whole = columns.kind(column).isInteger();
    double lower =
        finite(whole ? Programs.wholeAbove(columns.lower(column)) : columns.lower(column));
    double upper =
        finite(whole ? Programs.wholeBelow(columns.upper(column)) : columns.upper(column));
    int wholeType = Programs.isBinary(columns, column) ? ScipApi.BINARY : ScipApi.INTEGER;
    int type = whole ? wholeType : ScipApi.CONTINUOUS;
    Pointer variable =
        scip.make(
            made -> api.createVarBasic(scip.handle, made, "x" + column, lower, upper, cost, type));
    check(api.addVar(scip.handle, variable));
    check(api.releaseVar(scip.handle, scip.holding(variable)));
    return variable;
  }

  private void row(Linear body, double lower, double upper) {
    Pointer[] terms = select(body.columns());
    add(
        made ->
            api.createConsBasicLinear(
                scip.handle, made, name(), terms.length, terms, body.coefficients(), lower, upper));
  }

  @Override
  public void visit(Bounded rule) {
    try (ScipExpressions expressions = new ScipExpressions(scip, variables)) {
      Pointer body = expressions.of(rule.body());
      double lower = finite(rule.lower());
      double upper = finite(rule.upper());
      add(made -> api.createConsBasicNonlinear(scip.handle, made, name(), body, lower, upper));
    }
  }

  @Override
  public void visit(Indicator rule) {
    Pointer column = variables[rule.column()];
    Pointer binary =
        rule.when() ? column : scip.make(made -> api.getNegatedVar(scip.handle, column, made));
    atMostIf(binary, rule.body(), rule.upper());
    atMostIf(binary, new Sum().plus(rule.body(), -1).linear(), -rule.lower());
  }

  @Override
  public void visit(Sos rule) {
    Pointer[] members = select(rule.columns());
    double[] order = IntStream.rangeClosed(1, members.length).asDoubleStream().toArray();
    add(
        made ->
            rule.type() == 1
                ? api.createConsBasicSOS1(scip.handle, made, name(), order.length, members, order)
                : api.createConsBasicSOS2(scip.handle, made, name(), order.length, members, order));
  }

  private void atMostIf(Pointer binary, Linear body, double upper) {
    if (Double.isFinite(upper)) {
      Pointer[] terms = select(body.columns());
      double limit = upper - body.constant();
      add(
          made ->
              api.createConsBasicIndicator(
                  scip.handle,
                  made,
                  name(),
                  binary,
                  terms.length,
                  terms,
                  body.coefficients(),
                  limit));
    }
  }

  private void add(ToIntFunction<PointerByReference> constructor) {
    Pointer constraint = scip.make(constructor);
    check(api.addCons(scip.handle, constraint));
    check(api.releaseCons(scip.handle, scip.holding(constraint)));
  }

  private String name() {
    return "c" + constraints++;
  }

  private Pointer[] select(int[] columns) {
    return Arrays.stream(columns).mapToObj(column -> variables[column]).toArray(Pointer[]::new);
  }

  private static double finite(double bound) {
    return Math.max(-Magnitudes.INFINITE, Math.min(Magnitudes.INFINITE, bound));
  }

  /** SCIP works out the variables that a partial start has no values for. */
  void start(double[] values, boolean partial) {
    Pointer solution =
        scip.make(
            made ->
                partial
                    ? api.createPartialSol(scip.handle, made, null)
                    : api.createOrigSol(scip.handle, made, null));
    check(api.setSolVals(scip.handle, solution, values.length, variableArray, values));
    check(api.addSolFree(scip.handle, scip.holding(solution), new int[1]));
  }

  /** During the search, which cannot complete a solution that lacks the values of helpers. */
  boolean offer(double[] values, Pointer heuristic) {
    int[] stored = new int[1];
    if (values.length == variables.length) {
      Pointer solution = scip.make(made -> api.createOrigSol(scip.handle, made, heuristic));
      check(api.setSolVals(scip.handle, solution, values.length, variableArray, values));
      check(api.trySolFree(scip.handle, scip.holding(solution), 0, 0, 1, 1, 1, stored));
    }
    return stored[0] != 0;
  }

  double @Nullable [] bestSolution() {
    Pointer best = api.getBestSol(scip.handle);
    double[] values = new double[variables.length];
    boolean read =
        best != null
            && api.getSolVals(scip.handle, best, values.length, variableArray, values)
                == ScipApi.OKAY;
    return read && Arrays.stream(values).allMatch(value -> Math.abs(value) < Magnitudes.INFINITE)
        ? values
        : null;
  }

  @Override
  public void close() {
    variableArray.close();
  }
}
