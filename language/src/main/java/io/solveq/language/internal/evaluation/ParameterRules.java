package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.syntax.MathProgParser.AttributeContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.Symbols;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a parameter's declaration demands of each of its values. */
final class ParameterRules {
  /** A value is a number, or the symbol of a symbolic parameter. */
  private interface Test {
    boolean passes(double value, int[] frame);
  }

  private record Demand(Test test, AttributeContext attribute) {}

  private final Compiler compiler;
  private final boolean symbolic;
  private final List<Demand> demands = new ArrayList<>();
  private boolean dependOnMember;

  ParameterRules(Compiler compiler, boolean symbolic) {
    this.compiler = compiler;
    this.symbolic = symbolic;
  }

  void add(AttributeContext attribute) {
    Compiler.Tracked<Test> test = compiler.track(() -> test(attribute));
    demands.add(new Demand(test.code(), attribute));
    dependOnMember |= !test.isInvariant();
  }

  /** Whether the value is known to suit every member. */
  boolean alwaysPass(double value) {
    return !dependOnMember && broken(value, compiler.newFrame()) == null;
  }

  private Test test(AttributeContext attribute) {
    String kind = Declared.kindOf(attribute);
    Comparing comparing = Comparing.of(attribute.op);
    Symbols symbols = compiler.symbols;
    if (comparing != null && symbolic) {
      Code.Symbolic limit = compiler.symbol(attribute.value());
      return (value, frame) -> comparing.holds(symbols.compare((int) value, limit.of(frame)), 0);
    } else if (comparing != null) {
      Code.Numeric limit = compiler.number(attribute.value());
      return (value, frame) -> comparing.holds(value, limit.of(frame));
    } else if (kind.endsWith("in")) {
      Code.Members set = compiler.set(attribute.value());
      SetOperations.requireSameDimension(1, set.dimension(), attribute);
      return (value, frame) ->
          set.of(frame).contains(new int[] {symbolic ? (int) value : symbols.of(value)}, 0);
    } else if (kind.equals("dimen") || symbolic) {
      throw Declared.foreign(
          attribute,
          "this parameter",
          "one of integer, binary and symbolic, and comparisons, in, := and default");
    }
    return kind.equals("integer")
        ? (value, frame) -> value == Math.floor(value)
        : (value, frame) -> value == 0 || value == 1;
  }

  boolean isEmpty() {
    return demands.isEmpty();
  }

  /** The first demand that the value fails, as it is written, or null. */
  @Nullable String broken(double value, int[] frame) {
    for (Demand demand : demands) {
      if (!demand.test().passes(value, frame)) {
        return Mistakes.text(demand.attribute());
      }
    }
    return null;
  }
}
