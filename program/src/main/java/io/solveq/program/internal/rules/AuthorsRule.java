package io.solveq.program.internal.rules;

import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What only the model's own code can tell. That code sees a candidate only once it meets every
 * other constraint. A lazy rule objects with constraints, which solvers are then given; any other
 * rule objects in words, and no solver takes it.
 *
 * @param columns how many of the first columns the code can see
 * @param cuts the constraints that solvers have been given so far; null unless it is lazy
 */
public record AuthorsRule(
    IntSupplier columns, Function<Candidate, List<Objection>> review, @Nullable List<Rule> cuts)
    implements Rule {
  public record Objection(String text, @Nullable Rule cut) {}

  /** The first that no solver takes, if the program has any. */
  public static Optional<NamedRule> closedToSolvers(Program program) {
    return program.rules().stream()
        .filter(named -> named.rule() instanceof AuthorsRule own && own.cuts == null)
        .findFirst();
  }

  /** The program with each such rule left out, or replaced by its cuts so far. */
  public static Program writtenOut(Program program) {
    if (program.rules().stream().noneMatch(named -> named.rule() instanceof AuthorsRule)) {
      return program;
    }
    Program plain = program.copy();
    plain.rules().removeIf(named -> named.rule() instanceof AuthorsRule);
    for (NamedRule named : program.rules()) {
      List<Rule> cuts =
          named.rule() instanceof AuthorsRule own && own.cuts != null
              ? List.copyOf(own.cuts)
              : List.of();
      Names names = number -> Label.of(named.label().name(), List.of(Integer.toString(number + 1)));
      for (int i = 0; i < cuts.size(); i++) {
        if (cuts.get(i) instanceof Bounded row && row.body() instanceof Linear body) {
          plain.rows().add(names, i, body, row.lower(), row.upper());
        } else {
          plain.addRule(names, i, cuts.get(i));
        }
      }
    }
    return plain;
  }

  @Override
  public void forEachColumn(IntConsumer action) {
    IntStream.range(0, columns.getAsInt()).forEach(action);
  }

  @Override
  public Miss miss(Candidate candidate) {
    return Miss.by(review.apply(candidate).size());
  }

  @Override
  public String text(ProgramText text) {
    return cuts == null
        ? "the model's own check"
        : "the constraints that the model adds as they are broken";
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
