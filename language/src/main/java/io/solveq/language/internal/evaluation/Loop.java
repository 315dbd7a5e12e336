package io.solveq.language.internal.evaluation;

import io.solveq.common.internal.input.BadInput;
import io.solveq.language.internal.syntax.MathProgParser.ComparisonContext;
import io.solveq.language.internal.syntax.MathProgParser.LogicContext;
import io.solveq.language.internal.syntax.MathProgParser.NameContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.TupleSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an indexing, such as {@code (i,j) in ARCS}. Its components lie in the frame from
 * {@code first} on. Each is a new dummy, or is given and so selects a slice of the set.
 */
final class Loop {
  final ParserRuleContext where;
  final Compiler.Tracked<Code.Members> set;
  final int first;

  /** The parts of the indexing's condition that can be tested from this loop on. */
  final List<Code.Logical> earlyTests = new ArrayList<>();

  final List<Guide> guides = new ArrayList<>();

  /** By component: its name if it is a named dummy, and its value if it is given. */
  final @Nullable String[] names;

  private final Code.@Nullable Symbolic[] given;

  /** The same, with the values that the condition demands of dummies. */
  private final Code.@Nullable Symbolic[] selected;

  private int mask;

  Loop(Compiler compiler, LogicContext item, Supplier<Code.Members> members) {
    where = item;
    ComparisonContext in = Indexing.membership(item);
    set = compiler.track(members);
    int dimension = set.code().dimension();
    List<ParserRuleContext> components = in == null ? List.of() : Literals.components(in.left);
    SetOperations.requireSameDimension(in == null ? dimension : components.size(), dimension, item);
    names = new String[dimension];
    given = new Code.Symbolic[dimension];
    NameContext[] dummies = new NameContext[components.size()];
    for (int i = 0; i < components.size(); i++) {
      NameContext name = Literals.name(components.get(i));
      if (name != null && !compiler.isKnown(name.getText())) {
        dummies[i] = name;
      } else {
        given[i] = compiler.symbol(components.get(i));
        mask |= 1 << i;
      }
    }
    if (Integer.bitCount(mask) == dimension) {
      throw Mistakes.in(
          item,
          "has no new index, since its names are in use. Rename the index, or move this test behind the colon.");
    }
    selected = given.clone();
    first = compiler.reserve(dimension);
    for (int i = 0; i < dummies.length; i++) {
      if (dummies[i] != null) {
        compiler.declare(dummies[i], first + i);
        names[i] = dummies[i].getText();
      }
    }
  }

  int end() {
    return first + given.length;
  }

  /** The slots of its dummies, named or not. */
  IntStream dummies() {
    return IntStream.range(0, given.length).filter(i -> given[i] == null).map(i -> first + i);
  }

  boolean isSlice() {
    return Stream.of(given).anyMatch(Objects::nonNull);
  }

  /** Only the members in which this dummy has that value need be visited. */
  void select(int slot, Code.Symbolic value) {
    selected[slot - first] = value;
    mask |= 1 << (slot - first);
  }

  /** Whether the dummies' values in the frame make a member. */
  boolean admits(int[] frame) {
    put(given, frame);
    return set.code().of(frame).contains(frame, first);
  }

  private void put(Code.@Nullable Symbolic[] values, int[] frame) {
    for (int i = 0; i < values.length; i++) {
      Code.Symbolic value = values[i];
      if (value != null) {
        frame[first + i] = value.of(frame);
      }
    }
  }

  /** The positions to visit, in rising order, or null for all. */
  int @Nullable [] positions(TupleSet members, int[] frame) {
    if (mask != 0 && members.dimension() > 1) {
      put(selected, frame);
      Evaluator.requireListable(members.size(), where);
      return members.listed().by(mask).like(frame, first);
    } else if (members.size() > Integer.MAX_VALUE) {
      return null;
    } else if (mask != 0) {
      put(selected, frame);
      return IntStream.of((int) members.positionOf(frame, first))
          .filter(position -> position >= 0)
          .toArray();
    }
    int[] fewest = null;
    for (Guide guide : guides) {
      int[] some = guide.positions(members, frame);
      fewest = some != null && (fewest == null || some.length < fewest.length) ? some : fewest;
    }
    return fewest;
  }

  /** A test that fails to run here may be guarded by a later loop, so it is left to the end. */
  boolean passesEarlyTests(int[] frame) {
    for (int i = 0; i < earlyTests.size(); i++) {
      try {
        if (!earlyTests.get(i).holds(frame)) {
          return false;
        }
      } catch (BadInput undecided) {
        earlyTests.remove(i--);
      }
    }
    return true;
  }
}
