package io.solveq.catalog.internal.files;

import io.solveq.formats.internal.Formats;
import io.solveq.formats.internal.files.InputFile;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.IntStream;

/** A model in the format that AMPL, Pyomo and JuMP write for their solvers. */
public final class Nl extends FileModel {
  public Nl() {
    super(
        "nl",
        "Any linear or nonlinear program, from an .nl file as AMPL, Pyomo and JuMP write it.",
        ".nl file",
        Formats.NL);
  }

  @Override
  public InputFile example() {
    return generate(1, 3);
  }

  /** A random model: share a budget among projects whose return grows as a logarithm. */
  @Override
  public InputFile generate(long seed, int size) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            "g3 1 1 0\n %1$s 1 1 0 0\n 0 1\n 0 0\n 0 %1$s 0\n 0 0 0 1\n 0 0 0 0 0\n %1$s %1$s\n 0 0\n 0 0 0 0 0\nC0\nn0\nO0 1\no54\n%1$s\n"
                .formatted(size));
    IntStream.range(0, size)
        .forEach(
            i -> text.append("o2\nn%s\no43\no0\nv%s\nn1\n".formatted(1 + random.nextInt(9), i)));
    text.append("r\n1 ").append(2 * size).append("\nb\n").append("0 0 4\n".repeat(size));
    text.append("J0 ").append(size).append('\n');
    IntStream.range(0, size).forEach(i -> text.append(i).append(" 1\n"));
    text.append("G0 ").append(size).append('\n');
    IntStream.range(0, size).forEach(i -> text.append(i).append(" 0\n"));
    return InputFile.of("budget.nl", text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
