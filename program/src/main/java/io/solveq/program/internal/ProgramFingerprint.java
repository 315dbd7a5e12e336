package io.solveq.program.internal;

import io.solveq.program.internal.rules.AllDifferent;
import io.solveq.program.internal.rules.AllowedRows;
import io.solveq.program.internal.rules.AuthorsRule;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.Circuit;
import io.solveq.program.internal.rules.Clause;
import io.solveq.program.internal.rules.Cumulative;
import io.solveq.program.internal.rules.DepotRoutes;
import io.solveq.program.internal.rules.Division;
import io.solveq.program.internal.rules.Element;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.NoOverlap;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.Sos;
import io.solveq.program.internal.rules.Span;
import io.solveq.program.internal.rules.UploadedCpModel;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Tells whether a formulation that is built again is the same. Jobs store it, so the recipe must
 * never change for what it covers. It goes by names and ignores order, and each number's last
 * digits, since a model that walks a hash table builds in another order in each process.
 */
public final class ProgramFingerprint implements Rule.Visitor {
  /** Of a number's 52 bits. The rest are nine digits. */
  private static final int IGNORED_BITS = 22;

  private final long[] columns;
  private long rule;

  private ProgramFingerprint(Columns all) {
    columns = new long[all.size()];
    Arrays.setAll(columns, column -> text(all.label(column).name()));
  }

  public static String of(Program program) {
    return HexFormat.of().toHexDigits(new ProgramFingerprint(program.columns()).whole(program));
  }

  private long whole(Program program) {
    Columns all = program.columns();
    Rows rows = program.rows();
    long stages = 0;
    for (Stage stage : program.stages()) {
      stages = mix(stages, objective(stage.objective()), number(stage.keep()));
    }
    return mix(
        sum(
            all.size(),
            c -> mix(columns[c], all.kind(c).ordinal(), range(all.lower(c), all.upper(c)))),
        sum(rows.size(), row -> row(rows, row)),
        program.rules().stream().mapToLong(this::rule).sum(),
        program.objectives().values().stream().mapToLong(this::objective).sum(),
        program.expressions().entrySet().stream()
            .mapToLong(named -> mix(text(named.getKey()), formula(named.getValue())))
            .sum(),
        stages);
  }

  private long row(Rows rows, int row) {
    long terms = 0;
    for (int term = rows.start(row); term < rows.start(row + 1); term++) {
      terms += term(columns[rows.column(term)], rows.coefficient(term));
    }
    return mix(text(rows.label(row).name()), terms, range(rows.lower(row), rows.upper(row)));
  }

  private long rule(NamedRule named) {
    named.rule().accept(this);
    return mix(text(named.label().name()), rule);
  }

  private long objective(NamedObjective objective) {
    return mix(text(objective.name()), objective.sign(), formula(objective.formula()));
  }

  private long formula(Formula formula) {
    if (formula instanceof Linear line) {
      return mix(
          sum(line.size(), i -> term(columns[line.columns()[i]], line.coefficients()[i])),
          number(line.constant()));
    } else if (formula instanceof Quadratic curve) {
      IntToLongFunction product =
          i ->
              term(columns[curve.first()[i]] + columns[curve.second()[i]], curve.coefficients()[i]);
      return mix(formula(curve.linear()), sum(curve.first().length, product), 0);
    }
    Nonlinear node = (Nonlinear) formula;
    boolean commutes =
        node.operator() == Nonlinear.Operator.SUM || node.operator() == Nonlinear.Operator.PRODUCT;
    return mix(
        text(node.operator().name()),
        sum(node.operands().size(), i -> mix(commutes ? 0 : i, formula(node.operands().get(i)))));
  }

  @Override
  public void visit(Bounded it) {
    rule = mix(1, formula(it.body()), range(it.lower(), it.upper()));
  }

  @Override
  public void visit(Indicator it) {
    long condition = mix(columns[it.column()], it.when() ? 1 : 0);
    rule = mix(2, condition, formula(it.body()), range(it.lower(), it.upper()));
  }

  /** Only a set of type 2 depends on its weights. */
  @Override
  public void visit(Sos it) {
    IntToLongFunction member =
        i -> mix(columns[it.columns()[i]], it.type() == 1 ? 0 : number(it.weights()[i]));
    rule = mix(3, it.type(), sum(it.columns().length, member));
  }

  @Override
  public void visit(AllDifferent it) {
    rule = mix(4, it.terms().stream().mapToLong(this::formula).sum());
  }

  /** A node is known by the arcs that leave it. */
  @Override
  public void visit(Circuit it) {
    long[] nodes = new long[it.nodes()];
    for (int arc = 0; arc < it.columns().length; arc++) {
      nodes[it.tails()[arc]] += columns[it.columns()[arc]];
    }
    IntToLongFunction arc =
        i -> mix(columns[it.columns()[i]], nodes[it.tails()[i]], nodes[it.heads()[i]]);
    rule = mix(5, it.nodes(), sum(it.columns().length, arc));
  }

  @Override
  public void visit(NoOverlap it) {
    rule = mix(6, it.spans().stream().mapToLong(this::span).sum());
  }

  @Override
  public void visit(Cumulative it) {
    IntToLongFunction task = i -> mix(span(it.spans().get(i)), formula(it.demands().get(i)));
    rule = mix(7, sum(it.spans().size(), task), formula(it.capacity()));
  }

  @Override
  public void visit(Division it) {
    long operands = mix(formula(it.numerator()), formula(it.denominator()));
    rule = mix(8, formula(it.result()), operands, it.givesRemainder() ? 1 : 0);
  }

  @Override
  public void visit(DepotRoutes it) {
    visit(new Circuit(it.nodes(), it.tails(), it.heads(), it.columns()));
    rule = mix(10, rule);
  }

  @Override
  public void visit(Element it) {
    rule = mix(11, formula(it.index()), inOrder(it.choices()), formula(it.target()));
  }

  @Override
  public void visit(AllowedRows it) {
    rule =
        mix(12, inOrder(it.terms()), it.rows().stream().mapToLong(ProgramFingerprint::mix).sum());
  }

  @Override
  public void visit(Clause it) {
    rule =
        mix(
            13,
            sum(it.columns().length, i -> mix(columns[it.columns()[i]], it.wanted()[i] ? 1 : 0)));
  }

  @Override
  public void visit(AuthorsRule it) {
    rule = mix(14, it.cuts() == null ? 0 : 1);
  }

  @Override
  public void visit(UploadedCpModel it) {
    rule = mix(9, sum(it.proto().length, i -> mix(i, it.proto()[i])));
  }

  private long inOrder(List<Linear> terms) {
    return sum(terms.size(), i -> mix(i, formula(terms.get(i))));
  }

  private long span(Span span) {
    long presence = span.presence() == Span.ALWAYS ? 0 : columns[span.presence()];
    return mix(formula(span.start()), formula(span.size()), presence);
  }

  private static long sum(int count, IntToLongFunction part) {
    return IntStream.range(0, count).mapToLong(part).sum();
  }

  private static long term(long column, double coefficient) {
    return coefficient == 0 ? 0 : scramble(column + number(coefficient));
  }

  private static long range(double lower, double upper) {
    return mix(number(lower), number(upper));
  }

  /** What is left of a sum that should be 0 depends on its order, so it counts as 0. */
  private static long number(double value) {
    long bits = Double.doubleToLongBits(Math.abs(value) < 1e-12 ? 0 : value);
    return scramble((bits + (1L << (IGNORED_BITS - 1))) >> IGNORED_BITS);
  }

  private static long text(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = scramble(hash + text.charAt(i));
    }
    return hash;
  }

  private static long mix(long... parts) {
    long hash = 0;
    for (long part : parts) {
      hash = scramble(hash + part);
    }
    return hash;
  }

  /** A step of SplitMix64. It is spelled out, since no library promises to keep its results. */
  private static long scramble(long value) {
    long z = value + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
