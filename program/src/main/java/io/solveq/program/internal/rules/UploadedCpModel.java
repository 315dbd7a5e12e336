package io.solveq.program.internal.rules;

import io.solveq.program.internal.Label;
import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An uploaded CP-SAT model without its objective, whose variables are the program's first columns.
 * {@code broken} describes each of its constraints that values break. Only an explanation needs its
 * {@code parts}, which a team's member does not get.
 */
public record UploadedCpModel(
    byte[] proto, Function<double[], List<String>> broken, @Nullable Parts parts) implements Rule {
  /** The constraints that can be left out one by one. Domains and intervals cannot. */
  public interface Parts {
    int size();

    Label label(int part);

    String text(int part);

    UploadedCpModel keeping(IntPredicate kept);
  }

  @Override
  public void forEachColumn(IntConsumer action) {
    // Only CP-SAT takes this kind, and it finds the columns in the model itself.
  }

  @Override
  public Miss miss(Candidate candidate) {
    return Miss.by(broken.apply(candidate.values()).size());
  }

  @Override
  public String text(ProgramText text) {
    return "the constraints of the CP-SAT model";
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
