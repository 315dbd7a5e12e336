package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.syntax.MathProgParser.ComparisonContext;
import io.solveq.language.internal.syntax.MathProgParser.IndexingContext;
import io.solveq.language.internal.syntax.MathProgParser.LogicContext;
import io.solveq.language.internal.syntax.MathProgParser.NameContext;
import io.solveq.language.internal.syntax.MathProgParser.ValueContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.ProductSet;
import io.solveq.language.internal.values.TupleSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * Nested loops with a condition, such as <code>{i in I, j in J: a[i,j] > 0}</code>. It visits the
 * same tuples in the same order as the plain loops would, but passes over what cannot qualify.
 */
final class Indexing implements AutoCloseable {
  private final Compiler compiler;
  private final Evaluator evaluator;
  private final int firstSlot;
  private final List<Loop> loops = new ArrayList<>();
  private final List<Code.Logical> tests = new ArrayList<>();
  private int[] dummies = {};

  private Indexing(Compiler compiler) {
    this.compiler = compiler;
    this.evaluator = compiler.evaluator;
    this.firstSlot = compiler.reserve(0);
  }

  /** Its dummies can be used until it is closed. With no braces, it makes one round. */
  static Indexing open(Compiler compiler, @Nullable IndexingContext braces) {
    Indexing indexing = new Indexing(compiler);
    if (braces != null) {
      if (braces.items.isEmpty()) {
        throw Mistakes.in(braces, "is empty. Name a set, as in {i in I}.");
      }
      indexing.addLoops(braces);
      indexing.dummies = indexing.loops.stream().flatMapToInt(Loop::dummies).toArray();
      if (indexing.dummies.length > SetOperations.MOST_DIMENSIONS) {
        throw Mistakes.in(
            braces, "has more than " + SetOperations.MOST_DIMENSIONS + " indices. Use fewer.");
      } else if (braces.condition != null) {
        Literals.conjuncts(braces.condition).forEach(indexing::addTest);
      }
    }
    return indexing;
  }

  /** The item, if it has the form {@code i in S}. */
  static @Nullable ComparisonContext membership(ParserRuleContext item) {
    return item instanceof ComparisonContext it
            && it.op != null
            && it.not == null
            && it.op.getText().equals("in")
        ? it
        : null;
  }

  /**
   * From a plain value on, the items make one literal set: <code>{S, 1, 2}</code> has two loops.
   */
  private void addLoops(IndexingContext braces) {
    SetOperations sets = new SetOperations(compiler);
    for (LogicContext item : braces.items) {
      ComparisonContext in = membership(item);
      if (in == null && !sets.isSet(item)) {
        List<LogicContext> rest = braces.items.subList(loops.size(), braces.items.size());
        loops.add(new Loop(compiler, item, () -> sets.literal(rest, braces)));
        return;
      }
      loops.add(new Loop(compiler, item, () -> compiler.set(in == null ? item : in.right)));
    }
  }

  private void addTest(ParserRuleContext condition) {
    Compiler.Tracked<Code.Logical> test = compiler.track(() -> compiler.test(condition));
    tests.add(test.code());
    loops.subList(0, loops.size() - 1).stream()
        .filter(loop -> test.isReadyAt(loop.end()))
        .findFirst()
        .ifPresent(loop -> loop.earlyTests.add(test.code()));
    new Shortcuts(compiler, loops).forCondition(condition);
  }

  /** For a sum: a round need not be made if a factor of its term is a parameter that is 0. */
  void skipWhereZero(ValueContext term) {
    new Shortcuts(compiler, loops).forTerm(term);
  }

  @Override
  public void close() {
    compiler.forgetFrom(firstSlot);
  }

  int dimension() {
    return dummies.length;
  }

  Code.Tuple dummies() {
    return new Code.Tuple(Arrays.stream(dummies).mapToObj(compiler::read).toList());
  }

  int[] tupleIn(int[] frame) {
    int[] tuple = new int[dummies.length];
    Arrays.setAll(tuple, i -> frame[dummies[i]]);
    return tuple;
  }

  /** For each dummy, its own name, or else its set as it is written. */
  List<String> dummyNames() {
    return loops.stream()
        .flatMap(
            loop ->
                loop.dummies()
                    .mapToObj(
                        slot ->
                            Objects.requireNonNullElseGet(
                                loop.names[slot - loop.first], () -> Mistakes.text(loop.where))))
        .toList();
  }

  /** For each dummy, the name of the set that it alone runs over, or else nothing. */
  List<String> setNames() {
    return loops.stream()
        .flatMap(
            loop -> {
              ComparisonContext in = membership(loop.where);
              NameContext set = Literals.name(in == null ? loop.where : in.right);
              return loop.dummies()
                  .mapToObj(slot -> set == null || loop.names.length > 1 ? "" : set.getText());
            })
        .toList();
  }

  private boolean isProduct() {
    return tests.isEmpty()
        && loops.stream().allMatch(loop -> !loop.isSlice() && loop.set.isReadyAt(firstSlot));
  }

  /** The same tuples without listing them, or null if they are not a plain product. */
  Code.@Nullable Members asProduct() {
    return isProduct()
        ? new Code.Members(
            dimension(),
            frame ->
                loops.stream()
                    .map(loop -> loop.set.code().of(frame))
                    .reduce(ProductSet::new)
                    .orElseThrow())
        : null;
  }

  /** For a declaration: the set of each subscript, or null if they depend on one another. */
  @Nullable List<TupleSet> setsOfSubscripts() {
    int[] frame = compiler.newFrame();
    return isProduct() && loops.size() == dimension()
        ? loops.stream().map(loop -> loop.set.code().of(frame)).toList()
        : null;
  }

  /** Binds the dummies to a tuple. Returns what keeps it out, or null if it is a member. */
  @Nullable String bind(int[] frame, int[] tuple, int from) {
    for (int i = 0; i < dummies.length; i++) {
      frame[dummies[i]] = tuple[from + i];
    }
    for (Loop loop : loops) {
      if (!loop.admits(frame)) {
        ComparisonContext in = membership(loop.where);
        return evaluator.symbols.member(frame, loop.first, loop.end() - loop.first)
            + " is not in "
            + Mistakes.text(in == null ? loop.where : in.right);
      }
    }
    return passes(frame) ? null : "it fails the condition of the declaration";
  }

  private boolean passes(int[] frame) {
    for (Code.Logical test : tests) {
      if (!test.holds(frame)) {
        return false;
      }
    }
    return true;
  }

  void forEach(int[] frame, Runnable round) {
    walkWhile(
        frame,
        bound -> {
          round.run();
          return true;
        });
  }

  /** Returns whether {@code round} held each time. */
  boolean walkWhile(int[] frame, Code.Logical round) {
    double outer = evaluator.reach;
    try {
      return walk(0, frame, round);
    } finally {
      evaluator.reach = outer;
    }
  }

  private boolean walk(int level, int[] frame, Code.Logical round) {
    if (level == loops.size()) {
      evaluator.reach = tests.isEmpty() ? evaluator.reach : 1;
      return !passes(frame) || round.holds(frame);
    }
    Loop loop = loops.get(level);
    TupleSet members = loop.set.code().of(frame);
    int[] positions = members.size() == 0 ? null : loop.positions(members, frame);
    double count = positions == null ? members.size() : positions.length;
    evaluator.requireWithinReach(count, loop.where);
    // What a filter or a slice lets through says nothing of the rounds to come.
    double reach = positions == null && loop.earlyTests.isEmpty() ? evaluator.reach * count : 1;
    for (long i = 0; i < count; i++) {
      members.copy(positions == null ? i : positions[(int) i], frame, loop.first);
      evaluator.reach = reach;
      if (loop.passesEarlyTests(frame) && !walk(level + 1, frame, round)) {
        return false;
      }
    }
    return true;
  }
}
