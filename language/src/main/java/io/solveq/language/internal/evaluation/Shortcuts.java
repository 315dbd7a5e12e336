package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.syntax.MathProgParser.ComparisonContext;
import io.solveq.language.internal.syntax.MathProgParser.NameContext;
import io.solveq.language.internal.syntax.MathProgParser.ProductContext;
import io.solveq.language.internal.syntax.MathProgParser.QuotedContext;
import io.solveq.language.internal.syntax.MathProgParser.ReferenceContext;
import io.solveq.language.internal.syntax.MathProgParser.SignedContext;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Finds in a condition, or in a sum's term, what lets an indexing's loops pass over members. */
record Shortcuts(Compiler compiler, List<Loop> loops) {
  /** For one of the parts that {@code and} joins. */
  void forCondition(ParserRuleContext condition) {
    if (!(condition instanceof ComparisonContext it)) {
      forTerm(condition);
      return;
    }
    Comparing comparing = Comparing.of(it.op);
    if (comparing != null) {
      double left = Literals.numberOrNaN(it.left);
      double right = Literals.numberOrNaN(it.right);
      if (!Double.isNaN(right)) {
        forFactors(it.left, value -> comparing.holds(value, right), !comparing.holds(0, right));
      } else if (!Double.isNaN(left)) {
        forFactors(it.right, value -> comparing.holds(left, value), !comparing.holds(left, 0));
      }
    }
    if (comparing == Comparing.EQUAL) {
      select(it.left, it.right);
      select(it.right, it.left);
    } else if (Indexing.membership(it) != null
        && declaredAs(Literals.name(it.right)) instanceof DeclaredSet set
        && !set.afterSolve()) {
      guide(Literals.components(it.left), () -> set.support(it.right));
    }
  }

  void forTerm(ParserRuleContext term) {
    forFactors(term, value -> value != 0, true);
  }

  /** A product passes a test that {@code failsAtZero} only if none of its factors is 0. */
  private void forFactors(ParserRuleContext part, DoublePredicate test, boolean failsAtZero) {
    ParserRuleContext bare = Literals.bare(part);
    if (bare instanceof ReferenceContext reference
        && declaredAs(reference.member().name()) instanceof DeclaredParameter parameter) {
      guide(List.copyOf(reference.member().value()), () -> parameter.support(test));
    } else if (failsAtZero && bare instanceof SignedContext signed) {
      forTerm(signed.value());
    } else if (failsAtZero
        && bare instanceof ProductContext product
        && product.op.getText().matches("[*/]")) {
      forTerm(product.value(0));
      if (product.op.getText().equals("*")) {
        forTerm(product.value(1));
      }
    }
  }

  private @Nullable Declared declaredAs(@Nullable NameContext name) {
    return name == null ? null : compiler.evaluator.declared.get(name.getText());
  }

  private void select(ParserRuleContext dummy, ParserRuleContext value) {
    int slot = slotOf(dummy);
    for (Loop loop : loops) {
      if (slot >= loop.first && slot < loop.end() && isKnownBefore(value, loop)) {
        loop.select(slot, compiler.symbol(value));
      }
    }
  }

  private void guide(
      List<ParserRuleContext> subscripts, Supplier<Optional<Guide.Support>> support) {
    List<Integer> slots = subscripts.stream().map(this::slotOf).toList();
    for (Loop loop : loops) {
      if (loop.end() == loop.first + 1 && slots.contains(loop.first)) {
        SortedMap<Integer, Code.Symbolic> known = new TreeMap<>();
        IntStream.range(0, slots.size())
            .filter(i -> isKnownBefore(subscripts.get(i), loop))
            .forEach(i -> known.put(i, compiler.symbol(subscripts.get(i))));
        loop.guides.add(new Guide(support, known, slots.indexOf(loop.first)));
      }
    }
  }

  /**
   * Only a literal or an earlier dummy, since any other expression might fail where it is guarded.
   */
  private boolean isKnownBefore(ParserRuleContext value, Loop loop) {
    int slot = slotOf(value);
    return slot >= 0
        ? slot < loop.first
        : Literals.bare(value) instanceof QuotedContext
            || !Double.isNaN(Literals.numberOrNaN(value));
  }

  private int slotOf(ParserRuleContext part) {
    NameContext name = Literals.name(part);
    return name == null ? -1 : compiler.slotOf(name.getText());
  }
}
