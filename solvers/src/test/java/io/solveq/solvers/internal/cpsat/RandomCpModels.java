package io.solveq.solvers.internal.cpsat;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.LinearExpressionProto;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tiny CP-SAT models around one random constraint: first integers, then booleans. */
final class RandomCpModels {
  private static final int INTEGERS = 3;
  private static final int BOOLEANS = 3;

  private final Random random;
  private final CpModelProto.Builder model = CpModelProto.newBuilder();
  private final ConstraintProto.Builder c = ConstraintProto.newBuilder();

  private RandomCpModels(Random random) {
    this.random = random;
  }

  static CpModelProto of(ConstraintProto.ConstraintCase kind, Random random) {
    RandomCpModels maker = new RandomCpModels(random);
    if (kind == ConstraintProto.ConstraintCase.CIRCUIT
        || kind == ConstraintProto.ConstraintCase.ROUTES) {
      maker.graph(kind == ConstraintProto.ConstraintCase.ROUTES);
    } else {
      IntStream.range(0, INTEGERS).forEach(i -> maker.variable(-1, 2));
      IntStream.range(0, BOOLEANS).forEach(i -> maker.variable(0, 1));
      maker.fill(kind);
    }
    return maker.model.addConstraints(maker.c).build();
  }

  private void fill(ConstraintProto.ConstraintCase kind) {
    switch (kind) {
      case BOOL_OR ->
          c.addEnforcementLiteral(literal())
              .getBoolOrBuilder()
              .addAllLiterals(three(this::literal));
      case BOOL_AND ->
          c.addEnforcementLiteral(literal()).getBoolAndBuilder().addLiterals(literal());
      case AT_MOST_ONE -> c.getAtMostOneBuilder().addAllLiterals(three(this::literal));
      case EXACTLY_ONE -> c.getExactlyOneBuilder().addAllLiterals(three(this::literal));
      case BOOL_XOR -> c.getBoolXorBuilder().addAllLiterals(three(this::literal));
      case INT_DIV ->
          c.getIntDivBuilder().setTarget(term(0)).addExprs(term(1)).addExprs(affine(2, 1, 2));
      case INT_MOD ->
          c.getIntModBuilder().setTarget(term(0)).addExprs(term(1)).addExprs(affine(2, 1, 2));
      case INT_PROD -> c.getIntProdBuilder().setTarget(term(0)).addExprs(term(1)).addExprs(term(2));
      case LIN_MAX -> c.getLinMaxBuilder().setTarget(term(0)).addExprs(term(1)).addExprs(term(2));
      case LINEAR ->
          c.addEnforcementLiteral(literal())
              .getLinearBuilder()
              .addAllVars(List.of(0, 1, 2))
              .addAllCoeffs(three(() -> number(-2, 2)))
              .addAllDomain(List.of(-3L, -2L, 1L, number(1, 3)));
      case ALL_DIFF -> c.getAllDiffBuilder().addAllExprs(List.of(term(0), term(1), term(2)));
      case ELEMENT ->
          c.getElementBuilder()
              .setLinearIndex(term(0))
              .setLinearTarget(term(1))
              .addAllExprs(List.of(term(2), constant(number(-1, 2))));
      case TABLE ->
          c.getTableBuilder()
              .addAllExprs(List.of(term(0), term(1)))
              .addAllValues(Stream.generate(() -> number(-1, 2)).limit(10).toList())
              .setNegated(random.nextBoolean());
      case AUTOMATON ->
          c.getAutomatonBuilder()
              .addAllExprs(List.of(affine(0, 1, 0), affine(1, 1, 0), affine(2, 1, 0)))
              .addAllTransitionTail(List.of(0L, 0L, 1L))
              .addAllTransitionLabel(List.of(0L, 1L, number(0, 2)))
              .addAllTransitionHead(three(() -> number(0, 1)))
              .addFinalStates(number(0, 1));
      case INVERSE ->
          c.getInverseBuilder().addAllFDirect(List.of(0, 1)).addAllFInverse(List.of(2, INTEGERS));
      case RESERVOIR ->
          c.getReservoirBuilder()
              .setMinLevel(number(-1, 0))
              .setMaxLevel(number(0, 2))
              .addAllTimeExprs(List.of(term(0), term(1), term(2)))
              .addAllLevelChanges(three(() -> constant(number(-2, 2))))
              // Called directly, as here, CP-SAT 9.15 aborts on some other choices of literals.
              .addAllActiveLiterals(List.of(INTEGERS, ~(INTEGERS + 1), INTEGERS + 2));
      case INTERVAL ->
          c.addEnforcementLiteral(literal())
              .getIntervalBuilder()
              .setStart(term(0))
              .setSize(affine(1, 1, 1))
              .setEnd(term(2));
      case NO_OVERLAP -> c.getNoOverlapBuilder().addAllIntervals(three(this::interval));
      case NO_OVERLAP_2D ->
          c.getNoOverlap2DBuilder()
              .addAllXIntervals(three(this::interval))
              .addAllYIntervals(three(this::interval));
      case CUMULATIVE ->
          c.getCumulativeBuilder()
              .setCapacity(constant(2))
              .addAllIntervals(three(this::interval))
              .addAllDemands(three(() -> constant(number(0, 3))));
      default -> throw new IllegalArgumentException("No generator for " + kind);
    }
  }

  /** A ring of four nodes with some more arcs. The depot of routes has no self-loop. */
  private void graph(boolean routes) {
    for (int tail = 0; tail < 4; tail++) {
      for (int head = 0; head < 4; head++) {
        if (head == (tail + 1) % 4 || (random.nextInt(5) < 3 && !(routes && tail + head == 0))) {
          int arc = variable(0, 1);
          if (routes) {
            c.getRoutesBuilder().addTails(tail).addHeads(head).addLiterals(arc);
          } else {
            c.getCircuitBuilder().addTails(tail).addHeads(head).addLiterals(arc);
          }
        }
      }
    }
  }

  private int interval() {
    int start = random.nextInt(INTEGERS);
    long size = number(0, 3);
    long shift = number(0, 1);
    ConstraintProto.Builder interval = model.addConstraintsBuilder();
    interval
        .getIntervalBuilder()
        .setStart(affine(start, 1, shift))
        .setSize(constant(size))
        .setEnd(affine(start, 1, shift + size));
    if (random.nextInt(3) == 0) {
      interval.addEnforcementLiteral(literal());
    }
    return model.getConstraintsCount() - 1;
  }

  private int variable(long lower, long upper) {
    model.addVariablesBuilder().addDomain(lower).addDomain(upper);
    return model.getVariablesCount() - 1;
  }

  private int literal() {
    int variable = INTEGERS + random.nextInt(BOOLEANS);
    return random.nextBoolean() ? variable : ~variable;
  }

  private LinearExpressionProto term(int variable) {
    return affine(variable, List.of(1, 1, -1, 2).get(random.nextInt(4)), number(-1, 1));
  }

  private long number(long lowest, long highest) {
    return random.nextLong(lowest, highest + 1);
  }

  private static LinearExpressionProto affine(int variable, long coefficient, long offset) {
    return constant(offset).toBuilder().addVars(variable).addCoeffs(coefficient).build();
  }

  private static LinearExpressionProto constant(long value) {
    return LinearExpressionProto.newBuilder().setOffset(value).build();
  }

  private static <T> List<T> three(Supplier<T> maker) {
    return Stream.generate(maker).limit(3).toList();
  }
}
