package io.solveq.catalog.internal.files;

import static java.util.Objects.requireNonNull;

import io.solveq.formats.internal.Formats;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.program.internal.ColumnKind;
import io.solveq.program.internal.Direction;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Names;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Stage;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Any linear, integer or quadratic program, in a file. */
public final class Mip extends FileModel {
  private static final int MOST_PROJECTS_IN_A_YEAR = 20;

  public Mip() {
    super(
        "mip",
        "Any linear, integer or quadratic program, from an MPS or CPLEX LP file.",
        "MPS or LP file",
        Formats.MIP);
  }

  @Override
  public InputFile example() {
    return file("example", "lp", projectChoice(1, 8));
  }

  @Override
  public InputFile generate(long seed, int size) {
    return file("generated", "mps", projectChoice(seed, size));
  }

  private static InputFile file(String name, String format, Program program) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    requireNonNull(Formats.writers().get(format)).accept(program, out);
    return InputFile.of(name + "." + format, out.toByteArray());
  }

  /** A random program: fund whole projects within each year's budget, or borrow at a cost. */
  private static Program projectChoice(long seed, int projects) {
    Random random = new Random(seed);
    Program program = new Program();
    int years = Math.max(3, projects / 4);
    double[] gains = new double[projects + years];
    Names fund = numbered("fund");
    Names borrow = numbered("borrow");
    Names budget = numbered("budget");
    for (int project = 0; project < projects; project++) {
      gains[program.columns().add(fund, project, ColumnKind.INTEGER, 0, 1)] =
          20 + random.nextInt(80);
    }
    for (int year = 0; year < years; year++) {
      int loan = program.columns().add(borrow, year, ColumnKind.CONTINUOUS, 0, 10);
      gains[loan] = -1.5;
      int wanted = 0;
      int count = Math.min(projects, MOST_PROJECTS_IN_A_YEAR);
      for (int project : random.ints(0, projects).distinct().limit(count).sorted().toArray()) {
        int cost = 5 + random.nextInt(40);
        program.rows().term(project, cost);
        wanted += cost;
      }
      program.rows().term(loan, -1);
      program.rows().end(budget, year, Double.NEGATIVE_INFINITY, wanted / 2);
    }
    Linear total = new Linear(IntStream.range(0, gains.length).toArray(), gains, 0);
    NamedObjective gain = new NamedObjective("gain", Direction.MAXIMIZE, total);
    program.objectives().put(gain.name(), gain);
    program.stages().add(new Stage(gain, 1));
    return program;
  }

  private static Names numbered(String family) {
    return member -> Label.of(family + "(" + (member + 1) + ")", List.of());
  }
}
