package io.solveq.formats.internal.nl;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntStack;
import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.Limits;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.Quadratic;
import io.solveq.program.internal.algebra.Formulas;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.generation.Curves;
import io.solveq.program.internal.generation.Generation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Turns the numeric expressions of an .nl file into formulas. */
final class NlFormulas {
  /** Formulas are walked by recursion, here and in every solver. */
  private static final int DEEPEST = 150;

  /**
   * A larger formula that is used again gets a column, or repeated use could double it each time.
   */
  private static final int MOST_NODES_TO_REPEAT = 200;

  private static final long MOST_TERMS_OF_A_PRODUCT = 250_000;
  private static final double FLAT_TANH = 10;
  private static final Linear ONE = Linear.constant(1);

  final NlLogic logic;
  private final NlDraft draft;
  private final NlExpressions expressions;
  private final Generation generation;
  private final Curves curves;
  private final Map<Integer, Formula> defined = new HashMap<>();
  private Supplier<Label> owner = () -> Label.parse("");
  private int depth;
  private long work;

  NlFormulas(NlDraft draft, Generation generation) {
    this.draft = draft;
    this.generation = generation;
    expressions = draft.expressions;
    curves = new Curves(generation, detail -> refusal("has a term that " + detail));
    logic = new NlLogic(this, expressions, generation);
  }

  /** What helpers and refusals are named after. */
  void begin(Names names, int member) {
    generation.begin(names, member);
    owner = () -> names.label(member);
  }

  BadInput refusal(String detail) {
    return Refusals.invalid(draft.file.name(), Refusals.quote(owner.get().name()) + " " + detail);
  }

  void define(int index, NlDraft.Definition definition) {
    begin(member -> Label.of("_defined", List.of(Integer.toString(member))), index + 1);
    Linear linear = definition.linear();
    List<Formula> parts = Arrays.stream(linear.columns()).mapToObj(this::variable).toList();
    defined.put(
        index, whole(counted(Formulas.weighted(parts, linear.coefficients())), definition.root()));
  }

  /** The linear part of a row or an objective, plus its expression. */
  Formula whole(Formula linear, int root) {
    if (root == NlDraft.ABSENT
        || (expressions.opcode(root) == Opcode.NUMBER && expressions.number(root) == 0)) {
      return linear;
    }
    return finite(Formulas.weighted(List.of(linear, of(root)), 1, 1));
  }

  Formula finite(Formula formula) {
    if (!Formulas.isFinite(formula)) {
      throw refusal("has a coefficient that is too large for a number. Check its data.");
    }
    return formula;
  }

  Formula of(int node) {
    return nested(() -> counted(convert(node)));
  }

  <T> T nested(Supplier<T> conversion) {
    if (++depth > DEEPEST) {
      throw refusal(
          "is nested more than " + DEEPEST + " deep. Give a part of it a variable of its own.");
    }
    spend(1);
    T result = conversion.get();
    depth--;
    return result;
  }

  /** A few bytes can stand for a vast formula. */
  void spend(long terms) {
    work += terms;
    Limits.check(
        draft.file.name(), work, draft.file.limits().values(), "terms, multiplied out", "VALUES");
  }

  private Formula counted(Formula formula) {
    if (formula instanceof Quadratic form) {
      spend(form.first().length + form.linear().size());
    } else if (formula instanceof Linear linear) {
      spend(linear.size());
    }
    return formula;
  }

  private Formula convert(int node) {
    Opcode opcode = expressions.opcode(node);
    int[] operands = expressions.operands(node);
    return switch (opcode) {
      case NUMBER -> Linear.constant(expressions.number(node));
      case VARIABLE -> variable((int) expressions.number(node));
      case PLUS, MINUS, NEGATIVE, SUM -> sum(node);
      case TIMES -> product(node);
      case DIVIDED -> curves.quotient(of(operands[0]), of(operands[1]));
      case POWER -> power(of(operands[0]), of(operands[1]));
      case SQUARE -> power(of(operands[0]), Linear.constant(2));
      case LESS ->
          curves.extreme(List.of(difference(of(operands[0]), of(operands[1])), Linear.ZERO), 1);
      case MIN, MAX -> curves.extreme(some(operands), opcode == Opcode.MAX ? 1 : -1);
      case ABS, TAN, SQRT, SIN, LOG10, LOG, EXP, COS ->
          call(opcode.word(), opcode == Opcode.TAN ? repeatable(of(operands[0])) : of(operands[0]));
      case SINH, COSH, TANH, ASINH, ACOSH, ATANH -> hyperbolic(opcode, repeatable(of(operands[0])));
      case PIECEWISE -> piecewise(some(operands));
      case IF -> logic.choice(operands[0], operands[1], operands[2]);
      case COUNT -> logic.count(operands);
      case NUMBEROF -> logic.countEqual(some(operands));
      case OR,
          AND,
          BELOW,
          UP_TO,
          EQUAL,
          FROM,
          ABOVE,
          UNEQUAL,
          NOT,
          FORALL,
          EXISTS,
          IMPLIES,
          IFF,
          ALLDIFF,
          NOT_ALLDIFF ->
          logic.count(new int[] {node});
    };
  }

  List<Formula> some(int[] operands) {
    if (operands.length == 0) {
      throw refusal("has an operator with no operands. Write the file again.");
    }
    return Arrays.stream(operands).mapToObj(this::of).toList();
  }

  static Formula difference(Formula left, Formula right) {
    return Formulas.weighted(List.of(left, right), 1, -1);
  }

  private Formula variable(int index) {
    Formula definition = defined.get(index);
    if (definition == null) {
      return Linear.column(index);
    }
    Formula shared = repeatable(definition);
    defined.put(index, shared);
    return counted(shared);
  }

  Formula repeatable(Formula formula) {
    return nodes(formula) > MOST_NODES_TO_REPEAT ? generation.linear(finite(formula)) : formula;
  }

  private int nodes(Formula formula) {
    spend(1);
    return formula instanceof Nonlinear tree
        ? 1 + tree.operands().stream().mapToInt(this::nodes).sum()
        : 1;
  }

  /** Sums within sums are gathered in a loop, however deep they lie. */
  private Formula sum(int root) {
    List<Formula> parts = new ArrayList<>();
    DoubleArrayList signs = new DoubleArrayList();
    // A node that is subtracted is pushed as its complement.
    IntStack pending = IntStack.from(root);
    while (!pending.isEmpty()) {
      int signed = pending.pop();
      int node = signed < 0 ? ~signed : signed;
      Opcode opcode = expressions.opcode(node);
      if (opcode == Opcode.PLUS
          || opcode == Opcode.MINUS
          || opcode == Opcode.NEGATIVE
          || opcode == Opcode.SUM) {
        int[] operands = expressions.operands(node);
        for (int i = operands.length - 1; i >= 0; i--) {
          boolean flips = opcode == Opcode.NEGATIVE || (opcode == Opcode.MINUS && i == 1);
          pending.push(flips != signed < 0 ? ~operands[i] : operands[i]);
        }
      } else {
        parts.add(of(node));
        signs.add(signed < 0 ? -1 : 1);
      }
    }
    return Formulas.weighted(parts, signs.toArray());
  }

  private Formula product(int root) {
    List<Formula> factors = new ArrayList<>();
    Formula scale = ONE;
    IntStack pending = IntStack.from(root);
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (expressions.opcode(node) == Opcode.TIMES) {
        int[] operands = expressions.operands(node);
        pending.push(operands[1], operands[0]);
      } else {
        Formula factor = of(node);
        if (Formulas.isConstant(factor)) {
          scale = Formulas.product(scale, factor);
        } else {
          factors.add(factor);
        }
      }
    }
    boolean staysATree =
        factors.size() > 2 || (factors.size() == 2 && isVast(factors.get(0), factors.get(1)));
    return Formulas.product(
        scale,
        staysATree
            ? new Nonlinear(Nonlinear.Operator.PRODUCT, factors)
            : factors.stream().reduce(Formulas::product).orElse(ONE));
  }

  private static boolean isVast(Formula left, Formula right) {
    return left instanceof Linear one
        && right instanceof Linear other
        && (long) one.size() * other.size() > MOST_TERMS_OF_A_PRODUCT;
  }

  private Formula power(Formula base, Formula exponent) {
    return isVast(base, base) && Formulas.isConstant(exponent)
        ? curves.node(Nonlinear.Operator.POWER, base, exponent)
        : curves.power(base, exponent);
  }

  private Formula call(String function, Formula operand) {
    return requireNonNull(curves.function(function)).apply(operand);
  }

  /** In exponentials and logarithms. */
  private Formula hyperbolic(Opcode function, Formula x) {
    return switch (function) {
      case SINH, COSH ->
          Formulas.weighted(
              List.of(call("exp", x), call("exp", line(x, -1, 0))),
              0.5,
              function == Opcode.SINH ? -0.5 : 0.5);
      case TANH ->
          line(curves.quotient(ONE, line(call("exp", line(clipped(x), 2, 0)), 1, 1)), -2, 1);
      case ATANH ->
          Formulas.weighted(
              List.of(call("log", line(x, 1, 1)), call("log", line(x, -1, 1))), 0.5, -0.5);
      default -> {
        Formula root =
            call("sqrt", line(power(x, Linear.constant(2)), 1, function == Opcode.ASINH ? 1 : -1));
        yield call("log", Formulas.weighted(List.of(x, root), 1, 1));
      }
    };
  }

  /**
   * Beyond this, tanh is within 5e-9 of its limit, and its exponential is too large for a solver.
   */
  private Formula clipped(Formula x) {
    Range range = Range.of(generation.program.columns(), x);
    Formula low =
        range.greatest() > FLAT_TANH
            ? curves.extreme(List.of(x, Linear.constant(FLAT_TANH)), -1)
            : x;
    return range.least() < -FLAT_TANH
        ? curves.extreme(List.of(low, Linear.constant(-FLAT_TANH)), 1)
        : low;
  }

  private static Formula line(Formula x, double slope, double offset) {
    return Formulas.weighted(List.of(x, ONE), slope, offset);
  }

  private Formula piecewise(List<Formula> operands) {
    List<Formula> numbers = operands.subList(0, operands.size() - 1);
    if (!numbers.stream().allMatch(Formulas::isConstant)) {
      throw refusal(
          "has a piecewise-linear term with variables among its slopes. Write the file again.");
    }
    IntFunction<double[]> everyOther =
        first ->
            IntStream.iterate(first, i -> i < numbers.size(), i -> i + 2)
                .mapToDouble(i -> ((Linear) numbers.get(i)).constant())
                .toArray();
    Linear x = generation.linear(operands.get(numbers.size()));
    spend((long) x.size() * numbers.size());
    return curves.kinked(x, everyOther.apply(1), everyOther.apply(0), 0);
  }
}
