package io.solveq.solvers.internal.authored;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.catalog.internal.authored.KitModel;
import io.solveq.common.Change;
import io.solveq.common.Options;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.pipe.Report;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Model;
import io.solveq.modeling.Values;
import io.solveq.solvers.internal.Engine;
import io.solveq.solvers.internal.choice.Backends;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a solve in this process came to. */
record Solved(Report.Finished finished, List<Answer> answers) {
  private static final Backends BACKENDS =
      Backends.all(Path.of("target", "native").toAbsolutePath());

  record Nothing() {}

  /** A model that is only a formulation. */
  private record Sketch(Consumer<Formulation> body) implements Model<Nothing, Nothing, Nothing> {
    @Override
    public String name() {
      return "sketch";
    }

    @Override
    public Nothing formulate(Formulation f, Nothing instance) {
      body.accept(f);
      return instance;
    }

    @Override
    public Nothing solution(Nothing instance, Nothing core, Values values) {
      return instance;
    }

    @Override
    public Nothing example() {
      return new Nothing();
    }
  }

  /** The rest of a job. Its JSON may use single quotes. */
  record Ask(
      String solver,
      String parameters,
      String changes,
      double seconds,
      @Nullable NamedValues start) {
    static Ask on(String solver) {
      return new Ask(solver, "{}", "[]", 20, null);
    }

    Ask with(String json) {
      return new Ask(solver, json.replace('\'', '"'), changes, seconds, start);
    }

    Ask changed(String json) {
      return new Ask(solver, parameters, json.replace('\'', '"'), seconds, start);
    }

    Ask within(double limit) {
      return new Ask(solver, parameters, changes, limit, start);
    }

    Ask from(Solved parent) {
      return new Ask(solver, parameters, changes, seconds, parent.answer().values());
    }
  }

  static Solved of(Consumer<Formulation> formulation, String solver) {
    return of(formulation, Ask.on(solver));
  }

  static Solved of(Consumer<Formulation> formulation, Ask ask) {
    CatalogModel model = new KitModel<>(new Sketch(formulation), null);
    return of(model, "default", model.example(), ask);
  }

  static Solved of(CatalogModel model, String variant, InputFile instance, String solver) {
    return of(model, variant, instance, Ask.on(solver));
  }

  static Solved of(CatalogModel model, String variant, InputFile instance, Ask ask) {
    Options options =
        Json.MAPPER.convertValue(Map.of("solver", ask.solver, "relative_gap", 0), Options.class);
    JobSpec job =
        new JobSpec(
            model.name(),
            variant,
            Json.read(ask.parameters, ObjectNode.class),
            Json.read(ask.changes, new TypeReference<List<Change>>() {}),
            SolveOptions.of(options, 1, 1024),
            "",
            List.of(new JobSpec.PipedFile(instance.name(), bytes(instance), null)),
            null,
            null,
            null);
    List<Report> reports = new CopyOnWriteArrayList<>();
    new Engine(Catalog.of(model), BACKENDS)
        .handle(
            new Command.Solve(
                job, ask.seconds, List.of(), ask.start, ask.start != null, null, List.of()),
            reports::add);
    List<Answer> answers =
        reports.stream()
            .filter(Report.Found.class::isInstance)
            .map(found -> ((Report.Found) found).answer())
            .toList();
    return new Solved((Report.Finished) reports.get(reports.size() - 1), answers);
  }

  @Nullable Answer answer() {
    return answers.isEmpty() ? null : answers.get(answers.size() - 1);
  }

  /** The back end said that it cannot solve this formulation exactly, and named those that can. */
  boolean refused() {
    return finished.termination() == Termination.ERROR
        && finished.error().contains("cannot solve this formulation exactly");
  }

  /** {@code expected} is empty for a formulation that is infeasible. */
  void assertOptimum(OptionalDouble expected, String context) {
    assertThat(finished.termination())
        .as("%s: %s", context, finished)
        .isEqualTo(expected.isPresent() ? Termination.OPTIMAL : Termination.INFEASIBLE);
    expected.ifPresent(value -> assertClose(answer().objective(), value, context));
  }

  static void assertClose(double actual, double expected, String context) {
    double slack = 1e-5 * Math.max(1, Math.abs(expected));
    assertThat(actual).as(context).isBetween(expected - slack, expected + slack);
  }

  static byte[] bytes(InputFile file) {
    try (InputStream content = file.source().open()) {
      return content.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
