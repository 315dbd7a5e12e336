package io.solveq.api.internal.studies;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.inspect.Inspector;
import io.solveq.common.Change;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Options;
import io.solveq.common.Study;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.pipe.Command;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.intake.internal.RequestReader;
import io.solveq.intake.internal.ValidRequest;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Learns what a study must know of a job's objectives, building the formulation if it has to. */
@Singleton
record StudyObjectives(Inspector inspector) {
  /** A race is not held up to build a formulation from more than this. */
  private static final long BUILT_BYTES = 20 << 20;

  /** A race ends at the gap and the limit of the job's own options, whatever its entrants ask. */
  static Options ofRace(ObjectNode job) {
    ObjectNode goal = job.objectNode();
    for (String option : List.of("relative_gap", "absolute_gap", "objective_limit")) {
      if (job.path("options").path(option).isNumber()) {
        goal.set(option, job.path("options").path(option));
      }
    }
    goal.put("confirm", job.path("options").path("confirm").textValue());
    return Json.MAPPER.convertValue(goal, Options.class);
  }

  /** A model of files declares no objectives: those are in the file. */
  List<Study.Objective> withSenses(List<String> names, ValidRequest job, Call call) {
    Map<String, ObjectiveSense> senses = new LinkedHashMap<>();
    job.model().objectives().forEach(objective -> senses.put(objective.name(), objective.sense()));
    if (!senses.keySet().containsAll(names)) {
      for (JsonNode objective : built(job, call)) {
        senses.put(
            objective.path("name").asText(),
            ObjectiveSense.valueOf(objective.path("sense").asText().toUpperCase(Locale.ROOT)));
      }
    }
    RequestFaults faults = new RequestFaults();
    for (String name : names) {
      if (!senses.containsKey(name)) {
        faults.add(
            "/objectives/" + names.indexOf(name),
            RequestReader.unknown("objective", name, senses.keySet()));
      }
    }
    faults.throwIfAny();
    return names.stream()
        .map(name -> new Study.Objective(name, requireNonNull(senses.get(name))))
        .toList();
  }

  /** False where it is not known. Only with one stage does a job's bound hold for another job. */
  boolean isSingleStage(ValidRequest job, Call call) {
    if (job.changes().stream().anyMatch(change -> change.relax() != null)) {
      return false;
    }
    Optional<List<Change.Goal>> chosen =
        job.changes().stream()
            .flatMap(change -> Stream.ofNullable(change.objectives()))
            .reduce((earlier, later) -> later);
    if (chosen.isPresent()) {
      return chosen.get().size() == 1;
    }
    try {
      return job.instance().files().stream().mapToLong(InputFile::size).sum() <= BUILT_BYTES
          && built(job, call)
              .valueStream()
              .allMatch(objective -> objective.path("stage").asInt() <= 1);
    } catch (ApiError notBuilt) {
      return false;
    }
  }

  private JsonNode built(ValidRequest job, Call call) {
    return inspector
        .ask(call.tenant(), new Command.Specify(inspector.spec(job, call)))
        .path("objectives");
  }
}
