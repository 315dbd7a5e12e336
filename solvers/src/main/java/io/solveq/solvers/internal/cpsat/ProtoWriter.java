package io.solveq.solvers.internal.cpsat;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.FloatObjectiveProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.LinearExpressionProto;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.solvers.internal.backend.Unsupported;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Writes variables, linear constraints and the objective into a CP-SAT model, in whole numbers. */
final class ProtoWriter {
  /** Values come back as doubles, which hold whole numbers up to about 9e15. */
  private static final double LARGEST_VALUE = 1e15;

  /** CP-SAT needs every sum to stay below 2^62. */
  private static final double LARGEST_SUM = 4e18;

  final CpModelProto.Builder model;
  private final Program program;
  private final double tolerance;
  private double domainSizes;
  private final Map<Long, Integer> products = new HashMap<>();

  /** The program is a copy of our own, since helpers are added to it to keep the indices alike. */
  ProtoWriter(Program program, CpModelProto.Builder model, double tolerance) {
    this.tolerance = tolerance;
    this.program = program;
    this.model = model;
    for (int column = model.getVariablesCount(); column < program.columns().size(); column++) {
      declare(column);
    }
  }

  private void declare(int column) {
    Columns columns = program.columns();
    double lower = Programs.wholeAbove(columns.lower(column));
    double upper = Programs.wholeBelow(columns.upper(column));
    boolean fixedWhole = columns.lower(column) == columns.upper(column) && lower == upper;
    if (!columns.kind(column).isInteger() && !fixedWhole) {
      throw new Unsupported("it has continuous variables, such as " + columns.label(column).name());
    }
    if (Math.max(Math.abs(lower), Math.abs(upper)) > LARGEST_VALUE) {
      throw new Unsupported(columns.label(column).name() + " needs bounds, of 1e15 or less");
    }
    domainSizes += Math.max(upper - lower, Math.max(Math.abs(lower), Math.abs(upper)));
    if (domainSizes > LARGEST_SUM) {
      throw new Unsupported("the bounds of its variables add up to more than 64-bit integers hold");
    }
    if (lower > upper) {
      contradiction();
    }
    model.addVariables(
        IntegerVariableProto.newBuilder()
            .addDomain((long) lower)
            .addDomain((long) Math.max(lower, upper)));
  }

  Range range(Linear linear) {
    return Range.of(program.columns(), linear);
  }

  int helper(Range range, Supplier<Label> label) {
    int column =
        program
            .columns()
            .add(member -> label.get(), 0, ColumnKind.INTEGER, range.least(), range.greatest());
    declare(column);
    return column;
  }

  void contradiction() {
    model.addConstraints(
        ConstraintProto.newBuilder()
            .setLinear(LinearConstraintProto.newBuilder().addDomain(1).addDomain(1)));
  }

  int literal(int column, boolean value) {
    if (!Programs.isBinary(program.columns(), column)) {
      throw new Unsupported(program.columns().label(column).name() + " must be binary");
    }
    return value ? column : -column - 1;
  }

  /** Adds {@code lower <= body <= upper}, which holds only if all the literals do. */
  void linear(Linear body, double lower, double upper, Supplier<Label> label, int... literals) {
    long scale = scale(body, () -> label.get().name());
    LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
    for (int i = 0; i < body.size(); i++) {
      linear.addVars(body.columns()[i]).addCoeffs(ExactScale.times(body.coefficients()[i], scale));
    }
    long least = -scaledLimit(body, -1, lower, scale);
    long greatest = scaledLimit(body, 1, upper, scale);
    if (least > greatest || least == Long.MAX_VALUE || greatest == -Long.MAX_VALUE) {
      linear.clear().addDomain(1).addDomain(1);
    } else {
      linear.addDomain(least == -Long.MAX_VALUE ? Long.MIN_VALUE : least).addDomain(greatest);
    }
    ConstraintProto.Builder constraint = ConstraintProto.newBuilder().setLinear(linear);
    Arrays.stream(literals).forEach(constraint::addEnforcementLiteral);
    model.addConstraints(constraint);
  }

  /**
   * The most that {@code sign} times the scaled terms may add up to. Half of the check's tolerance
   * is granted, as other solvers grant it, or else three times 0.333333333 would not be 1.
   */
  private long scaledLimit(Linear body, int sign, double limit, long scale) {
    double roughly = sign * (limit - body.constant()) * scale;
    if (Math.abs(roughly) > LARGEST_SUM) {
      return roughly > 0 ? Long.MAX_VALUE : -Long.MAX_VALUE;
    }
    double largest = Arrays.stream(body.coefficients()).map(Math::abs).max().orElse(1);

    return BigDecimal.valueOf(sign * limit)
        .subtract(BigDecimal.valueOf(sign * body.constant()))
        .add(BigDecimal.valueOf(tolerance / 2 * Math.min(1, largest)))
        .multiply(BigDecimal.valueOf(scale))
        .setScale(0, RoundingMode.FLOOR)
        .longValueExact();
  }

  /** For the objective of an uploaded model that no multiplier makes whole: CP-SAT scales it. */
  void floatingObjective(NamedObjective objective, Linear body) {
    FloatObjectiveProto.Builder proto = model.getFloatingPointObjectiveBuilder();
    Arrays.stream(body.columns()).forEach(proto::addVars);
    Arrays.stream(body.coefficients()).forEach(proto::addCoeffs);
    proto.setOffset(body.constant()).setMaximize(objective.sense() == Direction.MAXIMIZE);
  }

  /** CP-SAT minimizes a whole sum, and reports {@code scaling_factor * (sum + offset)}. */
  void objective(NamedObjective objective) {
    Supplier<Label> label = () -> Label.of(objective.name(), List.of());
    Linear body = linearized(objective.formula(), label);
    if (body.size() == 0) {
      return;
    }
    long scale = scale(body, () -> "the objective " + objective.name());
    int sign = objective.sign();
    double factor = (double) sign * scale;
    CpObjectiveProto.Builder proto = CpObjectiveProto.newBuilder();
    for (int i = 0; i < body.size(); i++) {
      proto
          .addVars(body.columns()[i])
          .addCoeffs(sign * ExactScale.times(body.coefficients()[i], scale));
    }
    model.setObjective(proto.setOffset(body.constant() * factor).setScalingFactor(1 / factor));
  }

  private long scale(Linear body, Supplier<String> name) {
    long scale = ExactScale.of(body.coefficients());
    if (scale == 0) {
      throw new Unsupported(name.get() + " has coefficients that no multiplier makes whole");
    }
    double reach = 0;
    for (int i = 0; i < body.size(); i++) {
      double largest = Math.max(1, Range.of(program.columns(), body.columns()[i]).magnitude());
      reach += Math.abs(body.coefficients()[i]) * scale * largest;
    }
    if (reach > LARGEST_SUM) {
      throw new Unsupported(name.get() + " could overflow 64-bit integers");
    }
    return scale;
  }

  /** The same quantity, with a helper in place of each product. */
  Linear linearized(Formula formula, Supplier<Label> label) {
    if (formula instanceof Linear linear) {
      return linear;
    }
    Quadratic quadratic = (Quadratic) formula;
    Sum sum = Sum.of(quadratic.linear());
    for (int k = 0; k < quadratic.first().length; k++) {
      int x = quadratic.first()[k];
      int y = quadratic.second()[k];
      int product = products.computeIfAbsent((long) x << 32 | y, key -> product(x, y, label));
      sum.term(product, quadratic.coefficients()[k]);
    }
    return sum.linear();
  }

  private int product(int x, int y, Supplier<Label> label) {
    Range range = Range.of(program.columns(), x).times(Range.of(program.columns(), y));
    int product = helper(range, label);
    ConstraintProto.Builder constraint = ConstraintProto.newBuilder();
    constraint
        .getIntProdBuilder()
        .setTarget(affine(Linear.column(product), label))
        .addExprs(affine(Linear.column(x), label))
        .addExprs(affine(Linear.column(y), label));
    model.addConstraints(constraint);
    return product;
  }

  /** An expression of one variable at most, which is what most CP-SAT constraints take. */
  LinearExpressionProto affine(Linear linear, Supplier<Label> label) {
    if (!Programs.isWhole(linear.constant())
        || !Arrays.stream(linear.coefficients()).allMatch(Programs::isWhole)) {
      throw new Unsupported(label.get().name() + " is over values that need not be whole numbers");
    }
    if (linear.size() > 1) {
      int helper = helper(range(linear), label);
      linear(Sum.of(linear).term(helper, -1).linear(), 0, 0, label);
      return affine(Linear.column(helper), label);
    }
    LinearExpressionProto.Builder proto = LinearExpressionProto.newBuilder();
    if (linear.size() == 1) {
      proto.addVars(linear.columns()[0]).addCoeffs((long) linear.coefficients()[0]);
    }
    return proto.setOffset((long) linear.constant()).build();
  }
}
