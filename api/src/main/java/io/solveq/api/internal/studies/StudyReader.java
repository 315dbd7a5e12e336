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
import io.solveq.api.internal.jobs.TraceContext;
import io.solveq.api.internal.models.Models;
import io.solveq.api.internal.webhooks.AllowedHosts;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Fault;
import io.solveq.common.StudyKind;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.common.internal.versions.ModelChoice;
import io.solveq.db.internal.instances.InstanceRef;
import io.solveq.db.internal.instances.Upload;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.studies.NewMember;
import io.solveq.db.internal.studies.NewStudy;
import io.solveq.db.internal.studies.StudyPlan;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.intake.internal.RequestReader;
import io.solveq.intake.internal.Submission;
import io.solveq.intake.internal.ValidRequest;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Validates a study's request and makes its first jobs. It stores nothing. */
@Singleton
record StudyReader(
    Models models,
    BenchmarkReader benchmarks,
    Inspector inspector,
    StudyObjectives goals,
    AllowedHosts webhooks) {
  NewStudy read(Call call, Body body) {
    RequestFaults formFaults = new RequestFaults();
    StudyForm form = StudyForm.read(body.object(), formFaults);
    RequestReader reader = models.reader(call.tenant());
    if (form.kind() == StudyKind.BENCHMARK) {
      webhooks.check(form.webhook());
      return benchmarks.read(call, body, form, reader, formFaults);
    }
    try (Submission submission =
        reader.open(requireNonNullElse(form.job(), Json.MAPPER.createObjectNode()), body.files())) {
      return read(call, body, form, reader, submission, formFaults);
    }
  }

  private NewStudy read(
      Call call,
      Body body,
      StudyForm form,
      RequestReader reader,
      Submission submission,
      RequestFaults formFaults) {
    ObjectNode job = submission.request();
    if (job.hasNonNull("webhook")) {
      formFaults.add(
          "/job/webhook",
          "is not called for a study's jobs. Put it beside \"kind\", to hear of the study's end.");
    }
    // A job with an unknown model cannot be expanded. It is read as it is, to report its faults.
    CatalogModel model =
        new RequestFaults().of(() -> reader.catalog().find(ModelChoice.of(job)).orElse(null));
    List<PlannedMember> expanded =
        model == null ? null : formFaults.of(() -> expand(form, submission, model));
    List<PlannedMember> planned =
        expanded != null ? expanded : model == null ? List.of(PlannedMember.of(job)) : List.of();
    MemberReader memberReader =
        new MemberReader(reader, request -> inspector.validate(call.tenant(), request), submission);
    List<ValidRequest> valid = memberReader.read(planned);
    List<Fault> faults = new ArrayList<>(formFaults.all());
    faults.addAll(memberReader.faults(planned.size()));
    if (!faults.isEmpty()) {
      throw ApiError.of(memberReader.status(), faults);
    }

    webhooks.check(form.webhook());

    UUID id = UUID.randomUUID();
    String name = form.name() != null ? form.name() : valid.get(0).metadata().name();
    List<NewMember> members = members(call, id, name, planned, valid);
    NewJob first = members.get(0).job();
    ObjectNode echo = StudyForm.echo(body.object());
    echo.putObject("job").<ObjectNode>setAll(job).remove(List.of("instance", "hint"));
    StudyPlan plan =
        new StudyPlan(
            first.request(),
            first.instance(),
            form.kind() == StudyKind.RACE ? StudyObjectives.ofRace(job) : first.request().options(),
            form.kind() == StudyKind.RACE && goals.isSingleStage(valid.get(0), call),
            Boolean.TRUE.equals(form.share()),
            form.kind() == StudyKind.PARETO
                ? goals.withSenses(requireNonNull(form.objectives()), valid.get(0), call)
                : List.of(),
            form.maxPoints(),
            valid.stream()
                .flatMap(request -> request.instance().warnings().stream())
                .distinct()
                .limit(100)
                .toList());
    return new NewStudy(
        id, form.kind(), name, echo, plan, members, call.idempotencyKey(), form.webhook());
  }

  private static List<PlannedMember> expand(
      StudyForm form, Submission submission, CatalogModel model) {
    ObjectNode job = submission.request();
    return switch (form.kind()) {
      case COMPARE -> MemberPlans.compare(job, form.variants(), model);
      case SWEEP -> MemberPlans.sweep(withSweptInstance(form, submission), form.grid(), model);
      case PARETO -> MemberPlans.pareto(job, form);
      case RACE -> MemberPlans.race(job, form.entrants());
      case BENCHMARK -> throw new IllegalStateException("a benchmark has no job of its own");
    };
  }

  /**
   * A grid can alter only an instance that is a document, so one that came as a file moves into the
   * request.
   */
  private static ObjectNode withSweptInstance(StudyForm form, Submission submission) {
    ObjectNode job = submission.request();
    Map<String, List<JsonNode>> grid = requireNonNullElse(form.grid(), Map.of());
    if (grid.keySet().stream().noneMatch(path -> path.startsWith("instance."))) {
      return job;
    }

    ObjectNode inline = job.objectNode().setAll(job);
    if (!job.hasNonNull("instance")) {
      submission.takeDocument().ifPresent(document -> inline.set("instance", document));
    }
    if (!inline.path("instance").isObject()) {
      throw BadInput.invalid(
          "/grid",
          "alters the instance, which must then be JSON or YAML. For any other file, sweep \"changes\".");
    }
    double copies = grid.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    long limit = Limits.CONFIGURED.uploadBytes();
    if (copies <= StudyForm.MOST_JOBS
        && copies * Json.bytes(inline.path("instance")).length > limit) {
      throw BadInput.invalid(
          "/grid",
          "makes %.0f copies of the instance, which together pass the limit of %s MB. Use fewer values."
              .formatted(copies, limit >> 20));
    }
    return inline;
  }

  private static List<NewMember> members(
      Call call,
      UUID study,
      @Nullable String name,
      List<PlannedMember> planned,
      List<ValidRequest> requests) {
    Map<List<InputFile>, InstanceRef> stored = new IdentityHashMap<>();
    List<NewMember> members = new ArrayList<>();
    for (ValidRequest valid : requests) {
      PlannedMember plan = planned.get(members.size());
      // The first job that has an instance brings it along.
      Upload upload = null;
      if (!stored.containsKey(valid.instance().files())) {
        upload = StorableParts.upload(valid);
        stored.put(
            valid.instance().files(),
            new InstanceRef(call.tenant(), upload.hash(), upload.names()));
      }
      NewJob job =
          new NewJob(
              UUID.randomUUID(),
              StorableParts.request(valid, MemberRequests.name(name, plan.label())),
              requireNonNull(stored.get(valid.instance().files())),
              upload,
              valid.hint() == null ? null : new NewJob.Start(valid.hint(), true),
              new NewJob.Origin(null, study, null, TraceContext.of(call)),
              valid.instance().warnings());
      members.add(new NewMember(job, plan.label(), plan.settings(), null, null));
    }
    return members;
  }
}
