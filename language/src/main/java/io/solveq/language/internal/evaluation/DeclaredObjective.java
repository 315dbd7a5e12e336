package io.solveq.language.internal.evaluation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.solveq.common.internal.input.BadInput;
import io.solveq.language.internal.syntax.MathProgParser.ObjectiveDeclarationContext;
import io.solveq.language.internal.syntax.MathProgParser.ValueContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.ListedSet;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.generation.Generation;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** A named objective, or a family of them. */
public final class DeclaredObjective extends Declared {
  private final Direction sense;
  private final ValueContext expression;
  private final ListedSet members;
  private final List<NamedObjective> generated = new ArrayList<>();
  private Code.@Nullable Terms terms;

  DeclaredObjective(Compiler compiler, ObjectiveDeclarationContext declaration) {
    super(compiler, declaration.heading());
    sense =
        declaration.sense.getText().equals("minimize") ? Direction.MINIMIZE : Direction.MAXIMIZE;
    expression = declaration.value();
    members = new ListedSet(dimension());
    terms = compiler.terms(expression);
  }

  void generate() {
    Generation generation = evaluator.generation;
    Names labels = labels(members);
    int[] frame = compiler.newFrame();
    try {
      domain.forEach(
          frame,
          () -> {
            int member = members.add(domain.tupleIn(frame), 0);
            generation.begin(labels, member);
            Formula formula =
                new CurvedTerms(compiler, expression).formula(requireNonNull(terms), frame);
            generated.add(generation.objective(labels.label(member).name(), sense, formula));
          });
    } catch (BadInput e) {
      throw Mistakes.during(e, "the objective " + name());
    }
  }

  List<Stage> firstAsStage() {
    return generated.stream().limit(1).map(first -> new Stage(first, 1)).toList();
  }

  /** Once it has been generated. */
  NamedObjective get(int[] tuple, int from, ParserRuleContext where) {
    enter(tuple, from, where);
    return generated.get(members.find(tuple, from));
  }

  /** Before the solve it stands for its terms, so that a variant can put a limit on it. */
  @Override
  Code reference(
      Compiler user,
      References.Subscripts subscripts,
      ParserRuleContext where,
      @Nullable Suffix suffix) {
    Code.Terms own = terms;
    if (own == null || (!user.afterSolve && suffix != null)) {
      throw Mistakes.in(where, "has a value only after solve. Move it there.");
    } else if (!user.afterSolve) {
      return (Code.Terms)
          (sum, factor, frame) ->
              own.addTo(sum, factor, enter(frame, subscripts.put(frame), where));
    }
    return (Code.Numeric)
        frame -> value(frame, subscripts.put(frame), requireNonNullElse(suffix, Suffix.VAL), where);
  }

  double value(int[] tuple, int from, Suffix suffix, ParserRuleContext where) {
    NamedObjective goal = get(tuple, from, where);
    return switch (suffix) {
      case VAL -> goal.formula().evaluate(requireNonNull(evaluator.solved).values);
      case LB, UB -> suffix.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
      case DUAL, STATUS -> 0;
    };
  }
}
