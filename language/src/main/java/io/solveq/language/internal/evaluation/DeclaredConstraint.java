package io.solveq.language.internal.evaluation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.carrotsearch.hppc.IntArrayList;
import io.solveq.common.internal.input.BadInput;
import io.solveq.language.internal.syntax.MathProgParser.AllDifferentDemandContext;
import io.solveq.language.internal.syntax.MathProgParser.ConstraintDeclarationContext;
import io.solveq.language.internal.syntax.MathProgParser.RelationContext;
import io.solveq.language.internal.syntax.MathProgParser.RelationDemandContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.ListedSet;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.generation.Generation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** A family of constraints. */
public final class DeclaredConstraint extends Declared {
  private interface Generator {
    /** Returns its row, or -1 if it is not one. */
    int generate(int member, int[] frame);
  }

  private final ListedSet members;
  private final Names labels;
  private final IntArrayList rows = new IntArrayList();
  private final Generator generator;

  /** The members that are dropped while the family is not, or the other way round. */
  private final Set<List<Integer>> exceptions = new HashSet<>();

  private boolean dropped;

  DeclaredConstraint(Compiler compiler, ConstraintDeclarationContext declaration) {
    super(compiler, declaration.heading());
    members = new ListedSet(dimension());
    labels = labels(members);
    if (declaration.demand() instanceof AllDifferentDemandContext apart) {
      generator = allDifferent(apart);
    } else {
      generator = relations(((RelationDemandContext) declaration.demand()).relation());
    }
  }

  private Generator relations(List<RelationContext> parts) {
    if (parts.size() == 1) {
      Limit limit = Limit.of(compiler, parts.get(0));
      return (member, frame) -> evaluator.generation.require(labels, member, limit.of(frame));
    }
    Implication implication = new Implication(compiler, parts);
    return (member, frame) -> {
      implication.generate(labels, member, frame);
      return -1;
    };
  }

  private Generator allDifferent(AllDifferentDemandContext apart) {
    Generation generation = evaluator.generation;
    CurvedTerms curved = new CurvedTerms(compiler, apart);
    try (Indexing indexing = Indexing.open(compiler, apart.indexing())) {
      List<Code.Terms> operands = apart.value().stream().map(compiler::terms).toList();
      return (member, frame) -> {
        List<Formula> terms = new ArrayList<>();
        indexing.forEach(
            frame, () -> operands.forEach(operand -> terms.add(curved.formula(operand, frame))));
        if (!terms.stream().allMatch(generation::isWhole)) {
          throw Mistakes.in(
              apart,
              "has terms that can take values that are not whole. Declare its variables integer, and use whole coefficients.");
        }
        generation.requireDifferent(
            labels, member, terms.stream().map(Linear.class::cast).toList());
        return -1;
      };
    }
  }

  void dropAll(boolean drops) {
    dropped = drops;
    exceptions.clear();
  }

  void drop(int[] tuple, int from, boolean drops, ParserRuleContext where) {
    enter(tuple, from, where);
    List<Integer> member = Arrays.stream(tuple, from, from + dimension()).boxed().toList();
    if (drops == dropped) {
      exceptions.remove(member);
    } else {
      exceptions.add(member);
    }
  }

  void generate() {
    if (dropped && exceptions.isEmpty()) {
      return;
    }
    int[] frame = compiler.newFrame();
    try {
      domain.forEach(frame, () -> generate(frame, domain.tupleIn(frame)));
    } catch (BadInput e) {
      throw Mistakes.during(e, "the constraint " + name());
    }
  }

  private void generate(int[] frame, int[] tuple) {
    if (!exceptions.isEmpty()
        && exceptions.contains(Arrays.stream(tuple).boxed().toList()) != dropped) {
      return;
    }
    int member = members.add(tuple, 0);
    Evaluator.requireListable(member, heading);
    evaluator.generation.begin(labels, member);
    try {
      rows.add(generator.generate(member, frame));
    } catch (BadInput e) {
      throw Mistakes.during(e, "the constraint " + nameOf(tuple, 0));
    }
  }

  public int count() {
    return rows.size();
  }

  /** Of those that are linear rows. */
  void forEachRow(Consumer<int[]> withTuple) {
    IntStream.range(0, rows.size())
        .filter(member -> rows.get(member) >= 0)
        .mapToObj(members::tuple)
        .forEach(withTuple);
  }

  double get(int[] tuple, int from, Suffix suffix, ParserRuleContext where) {
    int member = members.find(tuple, from);
    if (member < 0 || rows.get(member) < 0) {
      enter(tuple, from, where);
      throw Mistakes.in(
          where,
          "refers to %s, which is dropped or is not linear, and so has no %s. Print its terms instead."
              .formatted(nameOf(tuple, from), suffix));
    }
    Rows all = evaluator.generation.program.rows();
    int row = rows.get(member);
    Solved solved = requireNonNull(evaluator.solved);
    return switch (suffix) {
      case LB, UB -> suffix.of(all.lower(row), all.upper(row));
      case VAL -> all.body(row).evaluate(solved.values);
      case DUAL -> solved.dual(row);
      case STATUS ->
          solved.status(all.body(row).evaluate(solved.values), all.lower(row), all.upper(row));
    };
  }

  @Override
  Code reference(
      Compiler user,
      References.Subscripts subscripts,
      ParserRuleContext where,
      @Nullable Suffix suffix) {
    if (!user.afterSolve) {
      throw Mistakes.in(
          where,
          "is a constraint, which can be referred to only after solve. Move it there, or repeat its terms.");
    }
    return (Code.Numeric)
        frame -> get(frame, subscripts.put(frame), requireNonNullElse(suffix, Suffix.VAL), where);
  }
}
