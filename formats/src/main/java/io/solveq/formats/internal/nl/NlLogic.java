package io.solveq.formats.internal.nl;

import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Nonlinear;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Range;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.generation.Generation;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.text.ProgramText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the logical expressions of an .nl file into rows, indicators and helper binaries. */
record NlLogic(NlFormulas formulas, NlExpressions expressions, Generation generation) {
  private static final double INFINITY = Programs.INFINITY;

  /** A binary column, and the value at which something applies. */
  private record Guard(int column, boolean when) {}

  void require(Names names, int member, int root) {
    if (expressions.opcode(root) == Opcode.ALLDIFF) {
      List<Linear> terms =
          formulas.some(expressions.operands(root)).stream().map(this::linear).toList();
      if (terms.stream().allMatch(generation::isWhole)) {
        generation.requireDifferent(names, member, terms);
        return;
      }
    }
    enforce(unused -> names.label(member), claim(root, true), null);
  }

  /** How many of them hold. */
  Formula count(int[] conditions) {
    Sum count = new Sum();
    Arrays.stream(conditions)
        .forEach(node -> count.plus(truth(claim(node, true), claim(node, false)), 1));
    return count.linear();
  }

  /** How many of the others equal the first. */
  Formula countEqual(List<Formula> terms) {
    Sum count = new Sum();
    for (Formula term : terms.subList(1, terms.size())) {
      count.plus(
          truth(
              compare(Opcode.EQUAL, term, terms.get(0), true),
              compare(Opcode.EQUAL, term, terms.get(0), false)),
          1);
    }
    return count.linear();
  }

  Formula choice(int condition, int then, int otherwise) {
    Linear holds = truth(claim(condition, true), claim(condition, false));
    if (holds.size() == 0) {
      return formulas.of(holds.constant() == 1 ? then : otherwise);
    }
    Linear first = linear(formulas.of(then));
    Linear second = linear(formulas.of(otherwise));
    Range one = Range.of(generation.program.columns(), first);
    Range other = Range.of(generation.program.columns(), second);
    int chosen =
        generation.addHelper(
            "if",
            generation.isWhole(first) && generation.isWhole(second),
            Math.min(one.least(), other.least()),
            Math.max(one.greatest(), other.greatest()),
            values -> (holds.evaluate(values) > 0.5 ? first : second).evaluate(values));
    boolean when = holds.constant() == 0;
    enforce(
        generation.helper("then"),
        new Proposition.Within(Sum.of(first).term(chosen, -1).linear(), 0, 0),
        new Guard(holds.columns()[0], when));
    enforce(
        generation.helper("else"),
        new Proposition.Within(Sum.of(second).term(chosen, -1).linear(), 0, 0),
        new Guard(holds.columns()[0], !when));
    return Linear.column(chosen);
  }

  /** What it means that a node {@code holds}, or that it does not. */
  private Proposition claim(int node, boolean holds) {
    Opcode opcode = expressions.opcode(node);
    int[] of = expressions.operands(node);
    return formulas.nested(
        () ->
            switch (opcode) {
              case NOT -> claim(of[0], !holds);
              case AND, FORALL, OR, EXISTS ->
                  Proposition.of(
                      holds == (opcode == Opcode.AND || opcode == Opcode.FORALL),
                      Arrays.stream(of).mapToObj(part -> claim(part, holds)).toList());
              case IMPLIES ->
                  Proposition.of(
                      true,
                      List.of(
                          unless(of[0], false, claim(of[1], holds)),
                          unless(of[0], true, claim(of[2], holds))));
              case IFF ->
                  Proposition.of(
                      true,
                      List.of(
                          unless(of[0], false, claim(of[1], holds)),
                          unless(of[0], true, claim(of[1], !holds))));
              case BELOW, UP_TO, EQUAL, FROM, ABOVE, UNEQUAL ->
                  compare(opcode, formulas.of(of[0]), formulas.of(of[1]), holds);
              case ALLDIFF, NOT_ALLDIFF ->
                  different(formulas.some(of), holds == (opcode == Opcode.ALLDIFF));
              default -> compare(Opcode.UNEQUAL, formulas.of(node), Linear.ZERO, holds);
            });
  }

  private Proposition unless(int condition, boolean holds, Proposition demand) {
    return demand.equals(Proposition.TRUE)
        ? demand
        : Proposition.of(false, List.of(claim(condition, holds), demand));
  }

  private Proposition different(List<Formula> terms, boolean holds) {
    formulas.spend(10L * terms.size() * terms.size());
    List<Proposition> pairs = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      for (Formula earlier : terms.subList(0, i)) {
        pairs.add(compare(Opcode.UNEQUAL, earlier, terms.get(i), holds));
      }
    }
    return Proposition.of(holds, pairs);
  }

  private Proposition compare(Opcode comparison, Formula left, Formula right, boolean holds) {
    boolean below =
        holds == Set.of(Opcode.BELOW, Opcode.UP_TO, Opcode.UNEQUAL).contains(comparison);
    boolean equal = holds == Set.of(Opcode.UP_TO, Opcode.EQUAL, Opcode.FROM).contains(comparison);
    boolean above = holds == Set.of(Opcode.ABOVE, Opcode.FROM, Opcode.UNEQUAL).contains(comparison);
    Linear difference = linear(NlFormulas.difference(left, right));
    Linear body = new Linear(difference.columns(), difference.coefficients(), 0);
    double limit = 0 - difference.constant();
    formulas.spend(10L + body.size());
    if (body.size() == 0) {
      return (limit == 0 ? equal : limit > 0 ? below : above)
          ? Proposition.TRUE
          : Proposition.FALSE;
    } else if (equal) {
      return within(body, below ? -INFINITY : limit, above ? INFINITY : limit);
    } else if (!generation.isWhole(body)) {
      throw formulas.refusal(
          "must tell %s from the values next to it, but %s is not always whole, and no solver can tell a near miss. Use a binary variable as the condition."
              .formatted(
                  ProgramText.number(limit), new ProgramText(generation.program).formula(body)));
    }
    return Proposition.of(
        false,
        List.of(
            below ? within(body, -INFINITY, Math.ceil(limit) - 1) : Proposition.FALSE,
            above ? within(body, Math.floor(limit) + 1, INFINITY) : Proposition.FALSE));
  }

  private Proposition within(Linear body, double lower, double upper) {
    Range range = Range.of(generation.program.columns(), body);
    return generation.isWhole(body) && (range.least() > upper || range.greatest() < lower)
        ? Proposition.FALSE
        : new Proposition.Within(body, lower, upper);
  }

  /**
   * Its helper is defined whether or not the condition holds, and would rule out where it is not.
   */
  private Linear linear(Formula formula) {
    if (isPartial(formula)) {
      throw formulas.refusal(
          "has a logarithm, root or quotient within a condition. Give that term a variable of its own.");
    }
    return generation.linear(formulas.finite(formula));
  }

  private static boolean isPartial(Formula formula) {
    return formula instanceof Nonlinear tree
        && switch (tree.operator()) {
          case LOG, SQRT, QUOTIENT -> true;
          case POWER -> {
            double exponent = ((Linear) tree.operands().get(1)).constant();
            yield exponent < 0 || !Programs.isWhole(exponent) || isPartial(tree.operands().get(0));
          }
          case SUM, PRODUCT, EXP, SIN, COS -> tree.operands().stream().anyMatch(NlLogic::isPartial);
        };
  }

  /** 0, 1, a binary or its complement. */
  private Linear truth(Proposition holds, Proposition fails) {
    if (holds.equals(Proposition.FALSE) || fails.equals(Proposition.FALSE)) {
      return Linear.constant(holds.equals(Proposition.FALSE) ? 0 : 1);
    }
    Guard direct = asGuard(holds);
    if (direct != null) {
      return new Linear(
          new int[] {direct.column()},
          new double[] {direct.when() ? 1 : -1},
          direct.when() ? 0 : 1);
    }
    int binary =
        generation.addHelper(
            "holds", true, 0, 1, values -> holds.miss(values) < fails.miss(values) ? 1 : 0);
    enforce(generation.helper("if_so"), holds, new Guard(binary, true));
    enforce(generation.helper("if_not"), fails, new Guard(binary, false));
    return Linear.column(binary);
  }

  /** Null unless it says that one binary has one value. */
  private @Nullable Guard asGuard(Proposition claim) {
    if (claim instanceof Proposition.Within limit
        && limit.body().size() == 1
        && Programs.isBinary(generation.program.columns(), limit.body().columns()[0])) {
      double atOne = limit.body().coefficients()[0];
      boolean when = atOne >= limit.lower() && atOne <= limit.upper();
      return when == (limit.lower() <= 0 && limit.upper() >= 0)
          ? null
          : new Guard(limit.body().columns()[0], when);
    }
    return null;
  }

  private void enforce(Names name, Proposition claim, @Nullable Guard guard) {
    if (claim instanceof Proposition.Within limit) {
      Bounded bounded = new Bounded(limit.body(), limit.lower(), limit.upper());
      if (guard == null) {
        generation.require(name, 0, bounded);
      } else {
        generation.requireIf(name, 0, guard.column(), guard.when(), bounded);
      }
    } else if (claim instanceof Proposition.Junction junction && junction.all()) {
      for (int i = 0; i < junction.parts().size(); i++) {
        enforce(
            i == 0 ? name : generation.partOf(name.label(0), "and"),
            junction.parts().get(i),
            guard);
      }
    } else {
      enforceOne(name, (Proposition.Junction) claim, guard);
    }
  }

  private void enforceOne(Names name, Proposition.Junction choice, @Nullable Guard guard) {
    List<Proposition> parts = choice.parts();
    for (int i = 0; guard == null && parts.size() == 2 && i < 2; i++) {
      Guard way = asGuard(parts.get(i));
      if (way != null) {
        enforce(name, parts.get(1 - i), new Guard(way.column(), !way.when()));
        return;
      }
    }
    Sum taken = new Sum();
    for (Proposition part : parts) {
      int binary =
          generation.addHelper(
              "or", true, 0, 1, values -> part.miss(values) <= choice.miss(values) ? 1 : 0);
      enforce(generation.helper("case"), part, new Guard(binary, true));
      taken.term(binary, 1);
    }
    enforce(name, new Proposition.Within(taken.linear(), 1, INFINITY), guard);
  }
}
