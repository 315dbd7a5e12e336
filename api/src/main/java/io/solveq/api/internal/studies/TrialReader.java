package io.solveq.api.internal.studies;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.inspect.Inspector;
import io.solveq.common.Fault;
import io.solveq.common.Problem;
import io.solveq.intake.internal.RequestReader;
import io.solveq.intake.internal.ValidRequest;
import io.solveq.modeling.internal.catalog.CatalogModel;
import io.solveq.modeling.internal.input.BadInput;
import io.solveq.modeling.internal.input.InputFile;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Validates the jobs of one study. An instance that they share is read once, and faults are
 * reported once, at the place in the study's request that caused them.
 */
final class TrialReader {
  /** Formulations are built for this long. Past it, the workers find a wrong solver or change. */
  private static final Duration VETTING_TIME = Duration.ofSeconds(10);

  private final RequestReader reader;
  private final Inspector inspector;
  private final List<InputFile> files;
  private final InputFile standIn;
  private final Instant vettingEnds = Instant.now().plus(VETTING_TIME);
  private final Map<Fault, List<Trial>> faults = new LinkedHashMap<>();
  private int status = 422;
  private @Nullable ValidRequest shared;
  private boolean sharedIsRefused;

  TrialReader(
      RequestReader reader, Inspector inspector, CatalogModel model, List<InputFile> files) {
    this.reader = reader;
    this.inspector = inspector;
    this.files = files;
    this.standIn = model.example();
  }

  /** One for each trial, unless {@link #faults} has any. */
  List<ValidRequest> read(List<Trial> trials) {
    List<ValidRequest> valid = new ArrayList<>();
    for (Trial trial : trials) {
      try {
        ValidRequest request = read(trial);
        valid.add(sharedIsRefused ? request : vetted(request));
      } catch (BadInput | ApiError refusal) {
        Problem problem = ApiError.from(refusal).problem();
        if (problem.errors().isEmpty()) {
          throw refusal;
        }
        status = problem.status() == 422 ? status : problem.status();
        sharedIsRefused |= problem.errors().stream().anyMatch(TrialReader::isInInstance);
        problem
            .errors()
            .forEach(
                fault ->
                    faults
                        .computeIfAbsent(placed(fault, trial), unused -> new ArrayList<>())
                        .add(trial));
      }
    }
    return valid;
  }

  int status() {
    return status;
  }

  /** A fault in the common part that only some of the jobs have names the first of them. */
  List<Fault> faults(int trials) {
    List<Fault> all = new ArrayList<>();
    faults.forEach(
        (fault, struck) -> {
          String pointer = String.valueOf(fault.pointer());
          boolean partial =
              struck.size() < trials
                  && pointer.startsWith("/job/")
                  && !pointer.startsWith("/job/instance");
          all.add(
              partial
                  ? Fault.at(pointer, "with " + struck.get(0).label() + ": " + fault.detail())
                  : fault);
        });
    return all;
  }

  private ValidRequest read(Trial trial) {
    if (trial.hasOwnInstance() || (shared == null && !sharedIsRefused)) {
      shared = reader.read(trial.request(), files);
      return shared;
    }
    ObjectNode rest = trial.request().objectNode().setAll(trial.request());
    ValidRequest own = reader.read(rest.without(List.of("instance", "encoding")), List.of(standIn));
    return shared == null ? own : with(own, shared, shared.warnings());
  }

  private ValidRequest vetted(ValidRequest request) {
    if (!request.needsVetting() || Instant.now().isAfter(vettingEnds)) {
      return request;
    }
    return with(
        request,
        request,
        Stream.concat(request.warnings().stream(), inspector.vet(request).stream())
            .distinct()
            .toList());
  }

  private static ValidRequest with(ValidRequest own, ValidRequest input, List<String> warnings) {
    return new ValidRequest(
        own.model(),
        own.variant(),
        own.parameters(),
        own.options(),
        own.changes(),
        own.filing(),
        input.hint(),
        input.files(),
        input.encoding(),
        warnings);
  }

  private static boolean isInInstance(Fault fault) {
    return fault.pointer() == null || fault.pointer().startsWith("/instance");
  }

  private static Fault placed(Fault fault, Trial trial) {
    return fault.pointer() == null || fault.file() != null
        ? fault
        : Fault.at(trial.place(fault.pointer()), fault.detail());
  }
}
