package io.solveq.language.internal.evaluation;

import io.solveq.common.internal.input.BadInput;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.language.internal.syntax.ModelFileText;
import io.solveq.language.internal.values.Symbols;
import io.solveq.program.internal.Program;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a model, from its text to its program and on to its printed results. It is given
 * its data, is generated once, and then reports on any number of solutions. For one thread at a
 * time.
 */
public final class Translation {
  private final Evaluator evaluator = new Evaluator();
  private final Statements statements;
  private final List<Runnable> beforeSolve;
  private final List<Runnable> afterSolve;
  private Printout printedBeforeSolve = new Printout();

  /**
   * Each file adds to those before it. What any has after its {@code solve} comes last.
   *
   * @param tables the files that {@code table} statements may read. With null they read nothing,
   *     since all data come in another way
   */
  public Translation(
      List<ModelFileText> files, @Nullable List<InputFile> tables, Consumer<String> warnings) {
    statements = new Statements(evaluator, tables, warnings);
    beforeSolve =
        files.stream()
            .flatMap(file -> statements.compile(file.beforeSolve(), false).stream())
            .toList();
    afterSolve =
        files.stream()
            .flatMap(file -> statements.compile(file.afterSolve(), true).stream())
            .toList();
  }

  public Symbols symbols() {
    return evaluator.symbols;
  }

  /** By name, in the order of their declarations. */
  public Map<String, Declared> declared() {
    return Collections.unmodifiableMap(evaluator.declared);
  }

  public <T extends Declared> List<T> all(Class<T> kind) {
    return evaluator.declared.values().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** What is printed before the solve goes to {@code log}, even if a later statement fails. */
  public Program generate(Consumer<String> log) {
    try {
      beforeSolve.forEach(Runnable::run);
    } finally {
      evaluator.printout.text().lines().forEach(log);
    }
    printedBeforeSolve = evaluator.printout;
    // Only now, since a later statement may have dropped a constraint.
    for (Declared declared : evaluator.declared.values()) {
      if (declared instanceof DeclaredConstraint constraint) {
        constraint.generate();
      } else if (declared instanceof DeclaredObjective objective) {
        objective.generate();
      }
    }
    evaluator.generation.program.stages().addAll(statements.stages());
    return evaluator.generation.program;
  }

  /** The values with each helper column at what the decisions make it. */
  public double[] settled(double[] values) {
    return evaluator.generation.settled(values);
  }

  /** Runs what follows {@code solve}. A mistake there ends the text, and costs no solution. */
  public Printout report(
      double[] values, double @Nullable [] duals, double @Nullable [] reducedCosts) {
    Solved solved = new Solved(settled(values), duals, reducedCosts);
    Printout printout = printedBeforeSolve.continued();
    evaluator.solved = solved;
    evaluator.printout = printout;
    evaluator.random.setSeed(2);
    evaluator.declared.values().stream().filter(Declared::afterSolve).forEach(Declared::forget);
    try {
      afterSolve.forEach(Runnable::run);
    } catch (BadInput e) {
      printout.note("Error: " + e.inWords());
    }
    if (solved.lackedDuals()) {
      printout.note(
          "Note: only the optimum of an LP or a convex QP has duals. Here each is shown as 0.");
    }
    return printout;
  }
}
