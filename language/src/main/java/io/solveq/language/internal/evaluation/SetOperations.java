package io.solveq.language.internal.evaluation;

import io.solveq.language.internal.syntax.MathProgParser.BracesContext;
import io.solveq.language.internal.syntax.MathProgParser.BranchContext;
import io.solveq.language.internal.syntax.MathProgParser.CrossContext;
import io.solveq.language.internal.syntax.MathProgParser.IndexingContext;
import io.solveq.language.internal.syntax.MathProgParser.IntersectionContext;
import io.solveq.language.internal.syntax.MathProgParser.LogicContext;
import io.solveq.language.internal.syntax.MathProgParser.RangeContext;
import io.solveq.language.internal.syntax.MathProgParser.ReferenceContext;
import io.solveq.language.internal.syntax.MathProgParser.SetOfContext;
import io.solveq.language.internal.syntax.MathProgParser.SteppedRangeContext;
import io.solveq.language.internal.syntax.MathProgParser.UnionContext;
import io.solveq.language.internal.syntax.MathProgParser.ValueContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.ListedSet;
import io.solveq.language.internal.values.ProductSet;
import io.solveq.language.internal.values.RangeSet;
import io.solveq.language.internal.values.TupleSet;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Compiles the expressions that make a set. */
record SetOperations(Compiler compiler) {
  static final int MOST_DIMENSIONS = 20;

  Code.Members compile(ParserRuleContext part) {
    Code.Members set;
    if (part instanceof BracesContext braces) {
      set = braces(braces.indexing());
    } else if (part instanceof SetOfContext setOf) {
      try (Indexing indexing = Indexing.open(compiler, setOf.indexing())) {
        set = collected(indexing, compiler.tuple(compiler.any(setOf.value()), setOf.value()), part);
      }
    } else if (part instanceof RangeContext range) {
      set = range(range, frame -> 1);
    } else if (part instanceof SteppedRangeContext stepped) {
      if (!(stepped.value(0) instanceof RangeContext range)) {
        throw Mistakes.in(part, "has a by with no range before it. Write it as in 0 .. 10 by 2.");
      }
      set = range(range, compiler.number(stepped.value(1)));
    } else {
      set = combined(part);
    }
    if (set.dimension() > MOST_DIMENSIONS) {
      throw Mistakes.in(
          part, "has tuples of more than " + MOST_DIMENSIONS + " components. Use fewer.");
    }
    return set;
  }

  private Code.Members braces(IndexingContext braces) {
    List<LogicContext> items = braces.items;
    if (braces.condition != null
        || items.stream().anyMatch(item -> Indexing.membership(item) != null)
        || (!items.isEmpty() && isSet(items.get(0)))) {
      try (Indexing indexing = Indexing.open(compiler, braces)) {
        Code.Members product = indexing.asProduct();
        return product != null ? product : collected(indexing, indexing.dummies(), braces);
      }
    }
    return literal(items, braces);
  }

  Code.Members literal(List<LogicContext> items, IndexingContext braces) {
    List<Code.Tuple> tuples =
        items.stream().map(item -> compiler.tuple(compiler.any(item), item)).toList();
    int dimension = tuples.isEmpty() ? 1 : tuples.get(0).parts().size();
    tuples.forEach(tuple -> requireSameDimension(dimension, tuple.parts().size(), braces));
    int from = compiler.reserve(dimension);
    return new Code.Members(
        dimension,
        frame -> {
          ListedSet set = new ListedSet(dimension);
          for (int i = 0; i < tuples.size(); i++) {
            tuples.get(i).put(frame, from);
            if (set.add(frame, from) < i) {
              throw Mistakes.in(
                  items.get(i),
                  "is in this set twice, as (%s). Remove one."
                      .formatted(compiler.symbols.written(frame, from, dimension)));
            }
          }
          return set;
        });
  }

  /** Told from its form, since compiling it twice at each level of nesting would never end. */
  boolean isSet(ParserRuleContext item) {
    ParserRuleContext bare = Literals.bare(item);
    if (bare instanceof ReferenceContext reference) {
      return compiler.evaluator.declared.get(reference.member().name().getText())
          instanceof DeclaredSet;
    } else if (bare instanceof BranchContext branch) {
      return isSet(branch.value(0));
    }
    return Stream.of(
            BracesContext.class,
            SetOfContext.class,
            RangeContext.class,
            SteppedRangeContext.class,
            CrossContext.class,
            IntersectionContext.class,
            UnionContext.class)
        .anyMatch(kind -> kind.isInstance(bare));
  }

  private Code.Members collected(Indexing indexing, Code.Tuple tuple, ParserRuleContext where) {
    int dimension = tuple.parts().size();
    int from = compiler.reserve(dimension);
    return new Code.Members(
        dimension,
        frame -> {
          ListedSet set = new ListedSet(dimension);
          indexing.forEach(
              frame,
              () -> {
                tuple.put(frame, from);
                Evaluator.requireListable(set.add(frame, from), where);
              });
          return set;
        });
  }

  private Code.Members range(RangeContext range, Code.Numeric step) {
    Code.Numeric first = compiler.number(range.value(0));
    Code.Numeric last = compiler.number(range.value(1));
    return new Code.Members(
        1,
        frame -> {
          double by = step.of(frame);
          if (by == 0) {
            throw Mistakes.in(range, "has a step of 0. Give it another.");
          }
          return RangeSet.of(first.of(frame), last.of(frame), by, compiler.symbols);
        });
  }

  private Code.Members combined(ParserRuleContext part) {
    Code.Members left = compiler.set(part.getRuleContext(ValueContext.class, 0));
    Code.Members right = compiler.set(part.getRuleContext(ValueContext.class, 1));
    String operator = part.getChild(1).getText();
    if (operator.equals("cross")) {
      return new Code.Members(
          left.dimension() + right.dimension(),
          frame -> new ProductSet(left.of(frame), right.of(frame)));
    }
    requireSameDimension(left.dimension(), right.dimension(), part);
    Evaluator evaluator = compiler.evaluator;
    return new Code.Members(
        left.dimension(),
        frame -> {
          TupleSet one = evaluator.listable(left.of(frame), part);
          TupleSet other = right.of(frame);
          ListedSet result = new ListedSet(left.dimension());
          result.addIf(
              one,
              tuple ->
                  operator.equals("union") || other.contains(tuple, 0) == operator.equals("inter"));
          if (operator.equals("union") || operator.equals("symdiff")) {
            result.addIf(evaluator.listable(other, part), tuple -> !one.contains(tuple, 0));
          }
          return result;
        });
  }

  static void requireSameDimension(int one, int other, ParserRuleContext where) {
    if (one != other) {
      throw Mistakes.in(
          where,
          "mixes tuples of %s and of %s components. A set of pairs is declared with dimen 2, and walked as (i,j) in S."
              .formatted(one, other));
    }
  }

  /** The first member of {@code part} that {@code whole} lacks, or null. */
  static int @Nullable [] firstOutside(TupleSet part, TupleSet whole) {
    int[] tuple = new int[part.dimension()];
    for (long position = 0; part != whole && position < part.size(); position++) {
      part.copy(position, tuple, 0);
      if (!whole.contains(tuple, 0)) {
        return tuple;
      }
    }
    return null;
  }
}
