package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.CFormat;
import io.solveq.language.internal.values.Symbols;
import io.solveq.language.internal.values.TupleSet;
import io.solveq.program.internal.generation.Generation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** What all the code of one instance of a model shares, with the limits on what it may do. */
final class Evaluator {
  /** Of parameters and sets that are computed from one another. */
  private static final int DEEPEST_RECURSION = 20_000;

  /** Of a set that must be listed. */
  private static final double MOST_MEMBERS = 1e8;

  /** Of the combinations that nested loops run through with no filter. It would take minutes. */
  private static final double MOST_COMBINATIONS = 1e10;

  private static final int LONGEST_STRING = 100_000;

  final Symbols symbols = new Symbols();
  final Map<String, Declared> declared = new LinkedHashMap<>();
  final Generation generation = new Generation();

  /** With a fixed seed, so that a job is the same each time that it is built. */
  final Random random = new Random(1);

  Printout printout = new Printout();

  /** Null before the solve. What is computed after it holds only while this stays the same. */
  @Nullable Solved solved;

  /** How many combinations the loops that are under way make, since the last filter. */
  double reach = 1;

  private int depth;

  /** For a loop of so many rounds, within those that are under way. */
  void requireWithinReach(double rounds, ParserRuleContext where) {
    if (reach * rounds > MOST_COMBINATIONS) {
      throw Mistakes.in(
          where,
          "makes %s combinations to go through, and the limit is %s. Use smaller sets, or a set of only the tuples that matter."
              .formatted(CFormat.general(reach * rounds), CFormat.general(MOST_COMBINATIONS)));
    }
  }

  TupleSet listable(TupleSet set, ParserRuleContext where) {
    requireListable(set.size(), where);
    return set;
  }

  static void requireListable(double size, ParserRuleContext where) {
    if (size > MOST_MEMBERS) {
      throw Mistakes.in(
          where,
          "has %s members, and the limit is %s. Use a smaller set."
              .formatted(CFormat.general(size), CFormat.general(MOST_MEMBERS)));
    }
  }

  int string(String text, ParserRuleContext where) {
    if (text.length() > LONGEST_STRING) {
      throw Mistakes.in(
          where,
          "makes a string of more than " + LONGEST_STRING + " characters. Print it in parts.");
    }
    return symbols.of(text);
  }

  /** Computes a value that is kept, so the loops that are under way do not repeat it. */
  <T> T once(ParserRuleContext where, Supplier<T> computation) {
    if (depth == DEEPEST_RECURSION) {
      throw Mistakes.in(
          where,
          "is computed from itself more than "
              + DEEPEST_RECURSION
              + " levels deep. Give the recursion a case in which it ends.");
    }
    double outer = reach;
    reach = 1;
    depth++;
    try {
      return computation.get();
    } finally {
      depth--;
      reach = outer;
    }
  }
}
