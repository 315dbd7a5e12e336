package io.solveq.language.internal.evaluation;

import static java.util.Objects.requireNonNullElse;

import io.solveq.formats.internal.files.InputFile;
import io.solveq.language.internal.syntax.MathProgParser.CheckStatementContext;
import io.solveq.language.internal.syntax.MathProgParser.ConstraintDeclarationContext;
import io.solveq.language.internal.syntax.MathProgParser.DisplayStatementContext;
import io.solveq.language.internal.syntax.MathProgParser.DropStatementContext;
import io.solveq.language.internal.syntax.MathProgParser.ForStatementContext;
import io.solveq.language.internal.syntax.MathProgParser.GoalContext;
import io.solveq.language.internal.syntax.MathProgParser.ObjectiveDeclarationContext;
import io.solveq.language.internal.syntax.MathProgParser.ObjectiveStatementContext;
import io.solveq.language.internal.syntax.MathProgParser.ParameterDeclarationContext;
import io.solveq.language.internal.syntax.MathProgParser.PrintfStatementContext;
import io.solveq.language.internal.syntax.MathProgParser.SetDeclarationContext;
import io.solveq.language.internal.syntax.MathProgParser.StatementContext;
import io.solveq.language.internal.syntax.MathProgParser.TableInContext;
import io.solveq.language.internal.syntax.MathProgParser.TableOutContext;
import io.solveq.language.internal.syntax.MathProgParser.VariableDeclarationContext;
import io.solveq.language.internal.syntax.Mistakes;
import io.solveq.language.internal.values.CFormat;
import io.solveq.program.internal.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles a model's statements in order: its declarations, and what is to be done. */
final class Statements {
  private final Evaluator evaluator;
  private final @Nullable List<InputFile> tables;
  private final Consumer<String> warnings;

  /** What is to be optimized, which is resolved once all objectives are generated. */
  private Supplier<List<Stage>> stages = List::of;

  private boolean fileHasObjective;

  Statements(Evaluator evaluator, @Nullable List<InputFile> tables, Consumer<String> warnings) {
    this.evaluator = evaluator;
    this.tables = tables;
    this.warnings = warnings;
  }

  List<Stage> stages() {
    return stages.get();
  }

  /** Those of one file, whose first objective takes the place of any earlier file's. */
  List<Runnable> compile(List<StatementContext> statements, boolean afterSolve) {
    List<Runnable> actions = new ArrayList<>();
    fileHasObjective = false;
    for (StatementContext statement : statements) {
      Compiler compiler = new Compiler(evaluator, afterSolve);
      if (statement instanceof SetDeclarationContext set) {
        new DeclaredSet(compiler, set);
      } else if (statement instanceof ParameterDeclarationContext parameter) {
        new DeclaredParameter(compiler, parameter);
      } else if (statement instanceof TableInContext table && !afterSolve) {
        Consumer<int[]> reading =
            new TableStatements(compiler, requireNonNullElse(tables, List.of()), warnings)
                .reading(table);
        actions.add(tables == null ? () -> {} : withFrame(compiler, reading));
      } else if (statement instanceof TableOutContext table) {
        actions.add(
            withFrame(compiler, new TableStatements(compiler, List.of(), warnings).writing(table)));
      } else if (afterSolve || !shapesTheProblem(compiler, statement, actions)) {
        actions.add(withFrame(compiler, action(compiler, statement)));
      }
    }
    return actions;
  }

  private static Runnable withFrame(Compiler compiler, Consumer<int[]> action) {
    return () -> action.accept(compiler.newFrame());
  }

  private boolean shapesTheProblem(
      Compiler compiler, StatementContext statement, List<Runnable> actions) {
    if (statement instanceof VariableDeclarationContext variable) {
      new DeclaredVariable(compiler, variable);
    } else if (statement instanceof ConstraintDeclarationContext constraint) {
      new DeclaredConstraint(compiler, constraint);
    } else if (statement instanceof ObjectiveDeclarationContext objective) {
      DeclaredObjective declared = new DeclaredObjective(compiler, objective);
      stages = fileHasObjective ? stages : declared::firstAsStage;
      fileHasObjective = true;
    } else if (statement instanceof DropStatementContext drop) {
      actions.add(withFrame(compiler, drop(compiler, drop)));
    } else if (statement instanceof ObjectiveStatementContext choice) {
      List<Supplier<Stage>> chosen =
          choice.goal().stream().map(goal -> stage(compiler, goal)).toList();
      stages = () -> chosen.stream().map(Supplier::get).toList();
      fileHasObjective = true;
    } else {
      return false;
    }
    return true;
  }

  private Consumer<int[]> action(Compiler compiler, StatementContext statement) {
    if (statement instanceof PrintfStatementContext printf) {
      return new Printf(compiler, printf);
    } else if (statement instanceof DisplayStatementContext display) {
      return new Display(compiler, display);
    } else if (statement instanceof CheckStatementContext check) {
      return check(compiler, check);
    } else if (statement instanceof ForStatementContext loop) {
      try (Indexing indexing = Indexing.open(compiler, loop.indexing())) {
        List<Consumer<int[]>> body =
            loop.statement().stream().map(inner -> action(compiler, inner)).toList();
        return frame -> indexing.forEach(frame, () -> body.forEach(inner -> inner.accept(frame)));
      }
    } else if (statement.getParent() instanceof ForStatementContext) {
      throw Mistakes.in(
          statement,
          "cannot stand in a for, which takes check, display, printf and for. Give it an indexing of its own.");
    }
    throw Mistakes.in(
        statement,
        "comes after solve, and a model is solved once. Move it before that, or remove it.");
  }

  private Consumer<int[]> check(Compiler compiler, CheckStatementContext check) {
    try (Indexing indexing = Indexing.open(compiler, check.indexing())) {
      Code.Logical test = compiler.test(check.logic());
      return frame -> {
        if (!indexing.walkWhile(frame, test)) {
          String where =
              indexing.dimension() == 0
                  ? ""
                  : " for ["
                      + evaluator.symbols.written(indexing.tupleIn(frame), 0, indexing.dimension())
                      + "]";
          throw Mistakes.in(
              check.logic(), "is checked, and does not hold" + where + ". Correct the data.");
        }
      };
    }
  }

  private static Consumer<int[]> drop(Compiler compiler, DropStatementContext drop) {
    boolean drops = drop.verb.getText().equals("drop");
    try (Indexing indexing = Indexing.open(compiler, drop.indexing())) {
      if (!(compiler.declared(drop.member().name()) instanceof DeclaredConstraint constraint)) {
        throw Mistakes.in(
            drop.member(),
            "is not a constraint. To choose another objective, write objective NAME;");
      } else if (drop.member().value().isEmpty()) {
        return frame -> indexing.forEach(frame, () -> constraint.dropAll(drops));
      }
      References.Subscripts subscripts =
          new References(compiler).subscripts(constraint, drop.member());
      return frame ->
          indexing.forEach(
              frame, () -> constraint.drop(frame, subscripts.put(frame), drops, drop.member()));
    }
  }

  private static Supplier<Stage> stage(Compiler compiler, GoalContext goal) {
    if (!(compiler.declared(goal.member().name()) instanceof DeclaredObjective objective)) {
      throw Mistakes.in(
          goal.member(), "is not an objective. Declare one with minimize or maximize.");
    }
    References.Subscripts subscripts =
        new References(compiler).subscripts(objective, goal.member());
    Code.Numeric keep = goal.value() == null ? frame -> 1 : compiler.number(goal.value());
    return () -> {
      int[] frame = compiler.newFrame();
      double share = keep.of(frame);
      if (share < 0 || share > 1) {
        throw Mistakes.in(
            goal,
            "keeps " + CFormat.general(share) + " of the objective. Give a share from 0 to 1.");
      }
      return new Stage(objective.get(frame, subscripts.put(frame), goal), share);
    };
  }
}
