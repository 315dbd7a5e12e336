package io.solveq.api.internal.studies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.api.internal.errors.ApiError;
import io.solveq.api.internal.http.Body;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.inspect.Inspector;
import io.solveq.api.internal.jobs.StorableParts;
import io.solveq.api.internal.webhooks.WebhookGuard;
import io.solveq.common.Fault;
import io.solveq.common.StudyKind;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.instances.InstanceRef;
import io.solveq.db.internal.instances.Upload;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.studies.NewMember;
import io.solveq.db.internal.studies.NewStudy;
import io.solveq.db.internal.studies.StudyPlan;
import io.solveq.intake.internal.Findings;
import io.solveq.intake.internal.RequestReader;
import io.solveq.intake.internal.ValidRequest;
import io.solveq.modeling.internal.catalog.Catalog;
import io.solveq.modeling.internal.catalog.CatalogModel;
import io.solveq.modeling.internal.formats.SolFiles;
import io.solveq.modeling.internal.input.BadInput;
import io.solveq.modeling.internal.input.Documents;
import io.solveq.modeling.internal.input.InputFile;
import io.solveq.modeling.internal.input.Limits;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Validates a study's request and makes its first jobs. It stores nothing. */
@Singleton
final class StudyReader {
  private final Catalog catalog;
  private final RequestReader reader;
  private final Inspector inspector;
  private final Goals goals;
  private final WebhookGuard webhooks;

  StudyReader(Catalog catalog, Inspector inspector, Goals goals, WebhookGuard webhooks) {
    this.webhooks = webhooks;
    this.catalog = catalog;
    this.reader = new RequestReader(catalog);
    this.inspector = inspector;
    this.goals = goals;
  }

  NewStudy read(Call call, Body body, @Nullable String idempotencyKey) {
    Findings findings = new Findings();
    StudyForm form = StudyForm.read(body.object(), findings);
    List<InputFile> files = new ArrayList<>(body.files());
    ObjectNode job =
        RequestReader.completed(
            requireNonNullElse(form.job(), Json.MAPPER.createObjectNode()), files);
    if (job.hasNonNull("webhook")) {
      findings.add(
          "/job/webhook",
          "is not called for a study's jobs. Put it beside \"kind\", to hear of the study's end.");
    }
    // Without its model a job cannot be expanded, and is read as it is for the sake of its faults.
    CatalogModel model = catalog.find(job.path("model").asText()).orElse(null);
    List<Trial> expanded =
        model == null ? null : findings.of(() -> expand(form, job, files, model));
    List<Trial> trials =
        expanded != null ? expanded : model == null ? List.of(Trial.of(job)) : List.of();
    TrialReader trialReader =
        new TrialReader(
            reader, inspector, requireNonNullElse(model, catalog.models().get(0)), files);
    List<ValidRequest> valid = trialReader.read(trials);
    List<Fault> faults = new ArrayList<>(trialReader.faults(trials.size()));
    try {
      findings.throwIfAny();
    } catch (BadInput refusal) {
      faults.addAll(0, Findings.onTheWire(refusal));
    }
    if (!faults.isEmpty()) {
      throw ApiError.of(trialReader.status(), faults);
    }

    webhooks.check(form.webhook());

    UUID id = UUID.randomUUID();
    String name = form.name() != null ? form.name() : valid.get(0).filing().name();
    List<NewMember> members = members(call.tenant(), id, name, trials, valid);
    NewJob first = members.get(0).job();
    ObjectNode echo = body.object().objectNode().setAll(body.object());
    // Its URL may hold a secret, which is not for every reader.
    echo.remove("webhook");
    echo.putObject("job").<ObjectNode>setAll(job).remove(List.of("instance", "hint"));
    StudyPlan plan =
        new StudyPlan(
            first.request(),
            first.instance(),
            form.kind() == StudyKind.RACE ? Goals.ofRace(job) : first.request().options(),
            form.kind() == StudyKind.RACE && goals.isSingleStage(valid.get(0), call),
            form.kind() == StudyKind.PARETO
                ? goals.withSenses(requireNonNull(form.objectives()), valid.get(0), call)
                : List.of(),
            form.maxPoints(),
            valid.stream()
                .flatMap(request -> request.warnings().stream())
                .distinct()
                .limit(100)
                .toList());
    return new NewStudy(id, form.kind(), name, echo, plan, members, idempotencyKey, form.webhook());
  }

  private static List<Trial> expand(
      StudyForm form, ObjectNode job, List<InputFile> files, CatalogModel model) {
    return switch (form.kind()) {
      case COMPARE -> Trials.compare(job, form.variants(), model);
      case SWEEP -> Trials.sweep(withSweptInstance(form, job, files), form.grid(), model);
      case PARETO -> Trials.pareto(job, form);
      case RACE -> Trials.race(job, form.entrants());
    };
  }

  /**
   * A grid can alter only an instance that is a document, so one that came as a file moves into the
   * request.
   */
  private static ObjectNode withSweptInstance(
      StudyForm form, ObjectNode job, List<InputFile> files) {
    Map<String, List<JsonNode>> grid = requireNonNullElse(form.grid(), Map.of());
    if (grid.keySet().stream().noneMatch(path -> path.startsWith("instance."))) {
      return job;
    }
    List<InputFile> instance = files.stream().filter(file -> !SolFiles.isSol(file)).toList();
    ObjectNode inline = job.objectNode().setAll(job);
    if (!job.hasNonNull("instance")
        && instance.size() == 1
        && Documents.looksLikeDocument(instance.get(0))) {
      inline.set("instance", Documents.read(instance.get(0)));
      files.remove(instance.get(0));
    }
    if (!inline.path("instance").isObject()) {
      throw StudyForm.refusal(
          "/grid",
          "alters the instance, which must then be JSON or YAML. For any other file, sweep \"changes\".");
    }
    double copies = grid.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    long limit = Limits.current().uploadBytes();
    if (copies <= StudyForm.MOST_JOBS
        && copies * Json.bytes(inline.path("instance")).length > limit) {
      throw StudyForm.refusal(
          "/grid",
          "makes %.0f copies of the instance, which together pass the limit of %s MB. Use fewer values."
              .formatted(copies, limit >> 20));
    }
    return inline;
  }

  private static List<NewMember> members(
      String tenant,
      UUID study,
      @Nullable String name,
      List<Trial> trials,
      List<ValidRequest> requests) {
    Map<List<InputFile>, InstanceRef> stored = new IdentityHashMap<>();
    List<NewMember> members = new ArrayList<>();
    for (ValidRequest valid : requests) {
      Trial trial = trials.get(members.size());
      // The first job that has an instance brings it along.
      Upload upload = null;
      if (!stored.containsKey(valid.files())) {
        upload = StorableParts.upload(valid);
        stored.put(valid.files(), new InstanceRef(tenant, upload.hash(), upload.names()));
      }
      NewJob job =
          new NewJob(
              UUID.randomUUID(),
              StorableParts.request(valid, MemberRequests.name(name, trial.label())),
              requireNonNull(stored.get(valid.files())),
              upload,
              valid.hint() == null ? null : new NewJob.Start(valid.hint(), true),
              new NewJob.Origin(null, study, null, null),
              valid.warnings());
      members.add(new NewMember(job, trial.label(), trial.settings(), null, null));
    }
    return members;
  }
}
