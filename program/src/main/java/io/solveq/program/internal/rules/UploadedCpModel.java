package io.solveq.program.internal.rules;

import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * An uploaded CP-SAT model without its objective, whose variables are the program's first columns.
 * {@code broken} describes each of its constraints that values break.
 */
public record UploadedCpModel(byte[] proto, Function<double[], List<String>> broken)
    implements Rule {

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
