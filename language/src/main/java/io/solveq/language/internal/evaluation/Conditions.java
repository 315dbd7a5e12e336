package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.syntax.MathProgParser.BranchContext;
import io.solveq.language.internal.syntax.MathProgParser.ComparisonContext;
import io.solveq.language.internal.syntax.MathProgParser.ConjunctionContext;
import io.solveq.language.internal.syntax.MathProgParser.LogicContext;
import io.solveq.language.internal.syntax.MathProgParser.NegationContext;
import io.solveq.language.internal.syntax.MathProgParser.QuantifierContext;
import io.solveq.language.internal.syntax.MathProgParser.ValueContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.ListedSet;
import io.solveq.language.internal.values.Symbols;
import io.solveq.language.internal.values.TupleSet;

/** Compiles logical expressions, and {@code if}. */
record Conditions(Compiler compiler) {
  Code compile(LogicContext logic) {
    if (logic instanceof ComparisonContext comparison) {
      return comparison.op == null ? compiler.any(comparison.left) : comparison(comparison);
    } else if (logic instanceof NegationContext negation) {
      return not(compiler.test(negation.logic()));
    } else if (logic instanceof QuantifierContext quantifier) {
      return quantifier(quantifier);
    }
    Code.Logical left = compiler.test(logic.getRuleContext(LogicContext.class, 0));
    Code.Logical right = compiler.test(logic.getRuleContext(LogicContext.class, 1));
    return logic instanceof ConjunctionContext
        ? (Code.Logical) frame -> left.holds(frame) && right.holds(frame)
        : (Code.Logical) frame -> left.holds(frame) || right.holds(frame);
  }

  private static Code.Logical not(Code.Logical test) {
    return frame -> !test.holds(frame);
  }

  private Code.Logical quantifier(QuantifierContext quantifier) {
    try (Indexing indexing = Indexing.open(compiler, quantifier.indexing())) {
      Code.Logical test = compiler.test(quantifier.logic());
      Code.Logical fails = not(test);
      return quantifier.op.getText().equals("forall")
          ? frame -> indexing.walkWhile(frame, test)
          : frame -> !indexing.walkWhile(frame, fails);
    }
  }

  private Code.Logical comparison(ComparisonContext it) {
    Comparing comparing = Comparing.of(it.op);
    if (comparing == null) {
      if (it.op.getText().equals("within")) {
        return inclusion(it);
      }
      return it.not == null ? membership(it) : not(membership(it));
    } else if (it.not != null) {
      throw Mistakes.in(
          it, "has a not before its comparison. Put the not first, or use <> for unequal.");
    }
    Code left = compiler.any(it.left);
    Code right = compiler.any(it.right);
    if (left instanceof Code.Numeric one && right instanceof Code.Numeric other) {
      return frame -> comparing.holds(one.of(frame), other.of(frame));
    }
    Code.Symbolic one = compiler.symbol(left, it.left);
    Code.Symbolic other = compiler.symbol(right, it.right);
    Symbols symbols = compiler.symbols;
    return frame -> comparing.holds(symbols.compare(one.of(frame), other.of(frame)), 0);
  }

  private Code.Logical membership(ComparisonContext it) {
    Code.Tuple tuple = compiler.tuple(compiler.any(it.left), it.left);
    Code.Members set = compiler.set(it.right);
    SetOperations.requireSameDimension(tuple.parts().size(), set.dimension(), it);
    int from = compiler.reserve(set.dimension());
    return frame -> {
      tuple.put(frame, from);
      return set.of(frame).contains(frame, from);
    };
  }

  private Code.Logical inclusion(ComparisonContext it) {
    Code.Members part = compiler.set(it.left);
    Code.Members whole = compiler.set(it.right);
    SetOperations.requireSameDimension(part.dimension(), whole.dimension(), it);
    Evaluator evaluator = compiler.evaluator;
    return frame -> {
      TupleSet one = evaluator.listable(part.of(frame), it.left);
      TupleSet other = whole.of(frame);
      boolean within = SetOperations.firstOutside(one, other) == null;
      if (it.not != null) {
        ListedSet shared = new ListedSet(part.dimension());
        shared.addIf(one, tuple -> other.contains(tuple, 0));
        if (within == (shared.size() == 0)) {
          throw Mistakes.in(
              it,
              "has two readings that differ on these data: \"is no subset of\" in the language's manual, and \"shares no member with\" in glpsol. Write not (A within B), or card(A inter B) = 0.");
        }
      }
      return within == (it.not == null);
    };
  }

  Code branch(BranchContext branch) {
    Code.Logical test = compiler.test(branch.logic());
    ValueContext first = branch.value(0);
    ValueContext second = branch.value().size() > 1 ? branch.value(1) : branch;
    Code yes = compiler.any(first);
    Code no = second == branch ? (Code.Numeric) frame -> 0 : compiler.any(second);
    if (yes instanceof Code.Members one) {
      if (second == branch) {
        throw Mistakes.in(
            branch, "gives a set, so it needs an else. For an empty one, write else {}.");
      }
      Code.Members other = compiler.set(no, second);
      SetOperations.requireSameDimension(one.dimension(), other.dimension(), branch);
      return new Code.Members(
          one.dimension(), frame -> (test.holds(frame) ? one : other).of(frame));
    } else if (yes instanceof Code.Terms || no instanceof Code.Terms) {
      Code.Terms one = compiler.terms(yes, first);
      Code.Terms other = compiler.terms(no, second);
      return (Code.Terms)
          (sum, factor, frame) -> (test.holds(frame) ? one : other).addTo(sum, factor, frame);
    } else if (yes instanceof Code.Numeric one && no instanceof Code.Numeric other) {
      return (Code.Numeric) frame -> (test.holds(frame) ? one : other).of(frame);
    }
    Code.Symbolic one = compiler.symbol(yes, first);
    Code.Symbolic other = compiler.symbol(no, second);
    return (Code.Symbolic) frame -> (test.holds(frame) ? one : other).of(frame);
  }
}
