package io.solveq.language.internal.evaluation;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.language.internal.syntax.MathProgParser.BracketsContext;
import io.solveq.language.internal.syntax.MathProgParser.BranchContext;
import io.solveq.language.internal.syntax.MathProgParser.ConcatenationContext;
import io.solveq.language.internal.syntax.MathProgParser.InvocationContext;
import io.solveq.language.internal.syntax.MathProgParser.IteratedContext;
import io.solveq.language.internal.syntax.MathProgParser.LogicContext;
import io.solveq.language.internal.syntax.MathProgParser.NameContext;
import io.solveq.language.internal.syntax.MathProgParser.NumeralContext;
import io.solveq.language.internal.syntax.MathProgParser.PiecewiseContext;
import io.solveq.language.internal.syntax.MathProgParser.QuotedContext;
import io.solveq.language.internal.syntax.MathProgParser.ReferenceContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.syntax.ModelFileText;
import io.solveq.language.internal.values.Symbols;
import io.solveq.program.internal.text.Suggestions;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the expressions of one statement, and keeps track of its dummy indices and its frame.
 */
final class Compiler {
  /** The slot that code counts as using if it gives another result each time. */
  private static final int CHANGING = 0;

  final Evaluator evaluator;
  final Symbols symbols;

  /** Whether the statement comes after {@code solve}, where a variable stands for its value. */
  final boolean afterSolve;

  private final Map<String, Integer> dummies = new HashMap<>();
  private int slots = CHANGING + 1;
  private BitSet used = new BitSet();

  /** Code, with the slots of the dummies outside it that it depends on. */
  record Tracked<T>(T code, BitSet uses) {
    boolean isInvariant() {
      return uses.isEmpty();
    }

    /** Whether it can run once the slots below {@code end} are bound, and any number of times. */
    boolean isReadyAt(int end) {
      return !uses.get(CHANGING) && uses.length() <= end;
    }
  }

  Compiler(Evaluator evaluator, boolean afterSolve) {
    this.evaluator = evaluator;
    this.symbols = evaluator.symbols;
    this.afterSolve = afterSolve;
  }

  int[] newFrame() {
    return new int[slots];
  }

  /** Returns the first of so many slots. None is ever given twice. */
  int reserve(int count) {
    slots += count;
    return slots - count;
  }

  void declare(NameContext dummy, int slot) {
    if (isKnown(dummy.getText())) {
      throw Mistakes.in(dummy, "is in use already. Give this index another name.");
    }
    dummies.put(dummy.getText(), slot);
  }

  /** Ends the dummies from this slot on. */
  void forgetFrom(int slot) {
    dummies.values().removeIf(own -> own >= slot);
  }

  boolean isKnown(String name) {
    return dummies.containsKey(name) || evaluator.declared.containsKey(name);
  }

  /** Its slot, or -1. */
  int slotOf(String dummy) {
    return dummies.getOrDefault(dummy, -1);
  }

  Code.Symbolic read(int slot) {
    used.set(slot);
    return frame -> frame[slot];
  }

  void noteChanging() {
    used.set(CHANGING);
  }

  Declared declared(NameContext name) {
    Declared found = evaluator.declared.get(name.getText());
    if (found == null) {
      List<String> known =
          Stream.concat(dummies.keySet().stream().sorted(), evaluator.declared.keySet().stream())
              .toList();
      throw Mistakes.in(
          name,
          "is not declared."
              + Suggestions.didYouMean(name.getText(), known)
              + " A name is declared before it is used, and text goes in quotes.");
    }
    return found;
  }

  <T> Tracked<T> track(Supplier<T> compilation) {
    BitSet outer = used;
    int firstOwn = slots;
    used = new BitSet();
    T code = compilation.get();
    BitSet uses = used.get(0, firstOwn);
    outer.or(uses);
    used = outer;
    return new Tracked<>(code, uses);
  }

  /** A loop or a set that depends on no dummy outside it is computed once. */
  Code keptIfInvariant(ParserRuleContext where, Supplier<Code> compilation) {
    Tracked<Code> tracked = track(compilation);
    if (tracked.isInvariant() && tracked.code() instanceof Code.Members set) {
      return new Code.Members(set.dimension(), kept(where, set.code()));
    } else if (tracked.isInvariant() && tracked.code() instanceof Code.Numeric number) {
      Function<int[], Double> kept = kept(where, number::of);
      return (Code.Numeric) kept::apply;
    }
    return tracked.code();
  }

  private <T> Function<int[], T> kept(ParserRuleContext where, Function<int[], T> code) {
    return new Function<>() {
      private @Nullable T value;
      private @Nullable Solved computedFor;

      @Override
      public T apply(int[] frame) {
        T known = value;
        if (known == null || (afterSolve && computedFor != evaluator.solved)) {
          known = evaluator.once(where, () -> code.apply(frame));
          value = known;
          computedFor = evaluator.solved;
        }
        return known;
      }
    };
  }

  Code any(ParserRuleContext part) {
    if (part instanceof LogicContext logic) {
      return new Conditions(this).compile(logic);
    } else if (part instanceof NumeralContext numeral) {
      double number = Literals.number(numeral);
      return (Code.Numeric) frame -> number;
    } else if (part instanceof QuotedContext quoted) {
      int symbol = evaluator.string(ModelFileText.unquoted(quoted.getText()), quoted);
      return (Code.Symbolic) frame -> symbol;
    } else if (part instanceof BracketsContext brackets) {
      List<LogicContext> items = brackets.logic();
      return items.size() == 1
          ? any(items.get(0))
          : new Code.Tuple(items.stream().map(this::symbol).toList());
    } else if (part instanceof ReferenceContext reference) {
      return new References(this).compile(reference);
    } else if (part instanceof BranchContext branch) {
      return new Conditions(this).branch(branch);
    } else if (part instanceof InvocationContext call) {
      return new BuiltIns(this, call).compile();
    } else if (part instanceof IteratedContext iterated) {
      return keptIfInvariant(part, () -> new Iterations(this).compile(iterated));
    } else if (part instanceof PiecewiseContext curve) {
      return new CurvedTerms(this, curve).piecewise(curve);
    } else if (part instanceof ConcatenationContext both) {
      Code.Symbolic left = symbol(both.value(0));
      Code.Symbolic right = symbol(both.value(1));
      return (Code.Symbolic)
          frame ->
              evaluator.string(symbols.text(left.of(frame)) + symbols.text(right.of(frame)), both);
    } else if (Arithmetic.covers(part)) {
      return new Arithmetic(this, part).compile();
    }
    return keptIfInvariant(part, () -> new SetOperations(this).compile(part));
  }

  Code.Numeric number(ParserRuleContext part) {
    return number(any(part), part);
  }

  Code.Numeric number(Code code, ParserRuleContext part) {
    if (code instanceof Code.Numeric number) {
      return number;
    } else if (code instanceof Code.Symbolic symbol) {
      return frame -> {
        int value = symbol.of(frame);
        double number = symbols.number(value);
        return Double.isNaN(number) ? parsed(value, part) : number;
      };
    }
    throw misfit(code, part, "a number");
  }

  private double parsed(int string, ParserRuleContext part) {
    if (!Symbols.looksNumeric(symbols.text(string))) {
      throw Mistakes.in(
          part, "is %s, where a number is needed.".formatted(Refusals.quote(symbols.text(string))));
    }
    return Double.parseDouble(symbols.text(string));
  }

  Code.Symbolic symbol(ParserRuleContext part) {
    return symbol(any(part), part);
  }

  Code.Symbolic symbol(Code code, ParserRuleContext part) {
    if (code instanceof Code.Symbolic symbol) {
      return symbol;
    } else if (code instanceof Code.Numeric number) {
      return frame -> symbols.of(number.of(frame));
    }
    throw misfit(code, part, "a number or a string");
  }

  Code.Tuple tuple(Code code, ParserRuleContext part) {
    return code instanceof Code.Tuple tuple ? tuple : new Code.Tuple(List.of(symbol(code, part)));
  }

  Code.Logical test(ParserRuleContext part) {
    Code code = any(part);
    if (code instanceof Code.Logical test) {
      return test;
    } else if (code instanceof Code.Numeric || code instanceof Code.Symbolic) {
      Code.Numeric number = number(code, part);
      return frame -> number.of(frame) != 0;
    }
    throw misfit(code, part, "a condition");
  }

  Code.Members set(ParserRuleContext part) {
    return set(any(part), part);
  }

  Code.Members set(Code code, ParserRuleContext part) {
    if (code instanceof Code.Members set) {
      return set;
    }
    throw misfit(code, part, "a set");
  }

  Code.Terms terms(ParserRuleContext part) {
    return terms(any(part), part);
  }

  Code.Terms terms(Code code, ParserRuleContext part) {
    if (code instanceof Code.Terms terms) {
      return terms;
    }
    Code.Numeric number = number(code, part);
    return (sum, factor, frame) -> sum.addConstant(factor * number.of(frame));
  }

  static BadInput misfit(Code code, ParserRuleContext part, String needed) {
    String fix = "";
    if (code instanceof Code.Terms) {
      fix =
          " A variable has a value only after solve. To make a constraint depend on one, use ==>.";
    } else if (code instanceof Code.Logical) {
      fix = " For 1 or 0, write if ... then 1 else 0.";
    }
    return Mistakes.in(part, "is %s, where %s is needed.%s".formatted(code.inWords(), needed, fix));
  }
}
