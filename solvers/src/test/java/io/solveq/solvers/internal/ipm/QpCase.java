package io.solveq.solvers.internal.ipm;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.solveq.common.Options;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.formats.internal.ProgramFiles;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.certificates.DualBound;
import io.solveq.program.internal.check.Activity;
import io.solveq.program.internal.check.Checker;
import io.solveq.program.internal.check.Tolerances;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import io.solveq.solvers.internal.backend.Run.Care;
import io.solveq.solvers.internal.backend.SearchListener;
import io.solveq.solvers.internal.backend.StopSignal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** A program for the back end, and the ways in which tests solve it. */
record QpCase(Program program, NamedObjective objective) {
  /** Keeps what a run reports. */
  static class Heard implements SearchListener {
    final StringBuilder log = new StringBuilder();
    double[] values = {};
    double bound = Double.NaN;

    @Override
    public void solution(double[] solution) {
      values = solution;
    }

    @Override
    public void bound(double proven) {
      bound = proven;
    }

    @Override
    public boolean wantsLog() {
      return true;
    }

    @Override
    public void log(String text) {
      log.append(text);
    }
  }

  record Optimum(double value, double[] values, double[] duals) {}

  static QpCase read(Path file) throws IOException {
    String name = file.getFileName().toString();
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = name.endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      InputFile unpacked = InputFile.of(name.replace(".gz", ""), in.readAllBytes());
      Program program = ProgramFiles.read(unpacked).program();
      return new QpCase(program, program.stages().get(0).objective());
    }
  }

  static Run run(String options, Care care, StopSignal stop, SearchListener progress) {
    return new Run(
        SolveOptions.of(Json.read(options, Options.class), 1, 1024), care, null, stop, progress);
  }

  Outcome solve(Run run) {
    return new IpmBackend().prepare(program, objective).run(run);
  }

  Outcome solve(Care care, SearchListener progress) {
    return solve(run("{}", care, StopSignal.after(600), progress));
  }

  Optimum certifiedOptimum() {
    return certifiedOptimum(Care.NORMAL);
  }

  /** Fails unless the solution passes the check and the duals prove it optimal. */
  Optimum certifiedOptimum(Care care) {
    Heard heard = new Heard();
    Outcome outcome = solve(care, heard);
    assertThat(outcome.status()).as("%s", heard.log).isEqualTo(Outcome.Status.COMPLETE);
    assertThat(Checker.check(program, heard.values, Tolerances.DEFAULT, 1000).breaches()).isEmpty();
    double[] duals = requireNonNull(outcome.duals());
    Activity value = Activity.of(program.columns(), objective.formula(), heard.values);
    DualBound.Result proof = DualBound.of(program, objective, heard.values, duals);
    double allowed = 1e-7 * Math.abs(value.value()) + value.noise() + proof.noise() + 1e-15;
    assertThat(proof.bound()).isCloseTo(value.value(), within(allowed));
    assertThat(heard.bound).isCloseTo(value.value(), within(allowed));
    return new Optimum(value.value(), heard.values, duals);
  }
}
