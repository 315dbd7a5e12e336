package io.solveq.solvers.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.common.Change;
import io.solveq.common.Fault;
import io.solveq.common.Options;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.SolveOptions;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.program.internal.Program;
import io.solveq.solvers.internal.choice.Backends;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A command's trip through the engine, and what came back. JSON here may use single quotes. */
final class Trip {
  static final Catalog CATALOG = Catalog.bundled();
  static final Path NATIVE_CACHE = Path.of("target", "native").toAbsolutePath();
  static final Backends BACKENDS = Backends.all(NATIVE_CACHE);

  final List<Report> reports = new CopyOnWriteArrayList<>();

  static JobSpec job(Program program, String options) {
    return job(program, options, "[]");
  }

  static JobSpec job(Program program, String options, String changes) {
    return scripted(ScriptedModel.register(program, null), options, changes);
  }

  static JobSpec scripted(String word, String options, String changes) {
    JobSpec.PipedFile file =
        new JobSpec.PipedFile("word", word.getBytes(StandardCharsets.UTF_8), null);
    return job(ScriptedModel.NAME, file, options, changes);
  }

  static JobSpec job(String model, JobSpec.PipedFile file, String options, String changes) {
    return new JobSpec(
        model,
        CATALOG.find(model).orElseThrow().variants().get(0).name(),
        Json.MAPPER.createObjectNode(),
        Json.read(changes.replace('\'', '"'), new TypeReference<List<Change>>() {}),
        SolveOptions.of(Json.read(options.replace('\'', '"'), Options.class), 1, 8192),
        file.name() + Arrays.hashCode(file.content()),
        List.of(file),
        null,
        null,
        null);
  }

  static String on(String solver) {
    return "{'solver': '" + solver + "', 'relative_gap': 0, 'time_limit': 60}";
  }

  static Command.Solve solving(JobSpec job) {
    return new Command.Solve(
        job, job.options().timeLimit(), List.of(), null, false, null, List.of());
  }

  static Trip solve(JobSpec job) {
    return of(solving(job));
  }

  static Trip solve(Program program, String options) {
    return solve(job(program, options));
  }

  static Trip of(Command command) {
    return of(command, BACKENDS);
  }

  static Trip of(Command command, Backends backends) {
    Trip trip = new Trip();
    new Engine(CATALOG, backends).handle(command, trip::add);
    return trip;
  }

  /** Cancels the solve at the first report after which the condition holds. */
  static Trip until(Command.Solve command, Predicate<Trip> enough) {
    Trip trip = new Trip();
    Engine engine = new Engine(CATALOG, BACKENDS);
    engine.handle(
        command,
        report -> {
          trip.add(report);
          if (enough.test(trip)) {
            engine.handle(new Command.Stop(Termination.CANCELED), trip::add);
          }
        });
    return trip;
  }

  /** As it would arrive through the pipe. */
  void add(Report report) {
    reports.add(Json.read(Json.bytes(report), Report.class));
  }

  <T extends Report> List<T> all(Class<T> kind) {
    return reports.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  <T extends Report> T last(Class<T> kind) {
    List<T> all = all(kind);
    assertThat(all).as(() -> kind.getSimpleName() + " among " + reports).isNotEmpty();
    return all.get(all.size() - 1);
  }

  Report.Finished finished() {
    return last(Report.Finished.class);
  }

  Termination termination() {
    return finished().termination();
  }

  Answer answer() {
    return last(Report.Found.class).answer();
  }

  double objective() {
    return answer().objective();
  }

  double[] values() {
    return Json.MAPPER.convertValue(answer().solution(), double[].class);
  }

  List<Double> objectives() {
    return all(Report.Found.class).stream().map(found -> found.answer().objective()).toList();
  }

  List<Double> bounds() {
    return all(Report.Bound.class).stream().map(Report.Bound::bound).toList();
  }

  String log() {
    return all(Report.Log.class).stream().map(Report.Log::text).collect(Collectors.joining());
  }

  List<Fault> faults() {
    return last(Report.Refusal.class).faults();
  }

  JsonNode reply() {
    return last(Report.Reply.class).body();
  }
}
