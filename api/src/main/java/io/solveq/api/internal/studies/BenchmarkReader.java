package io.solveq.api.internal.studies;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.solveq.api.internal.http.Body;
import io.solveq.api.internal.http.Call;
import io.solveq.api.internal.jobs.StorableParts;
import io.solveq.api.internal.jobs.StoredRequests;
import io.solveq.api.internal.jobs.TraceContext;
import io.solveq.common.Fault;
import io.solveq.common.Job;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Study;
import io.solveq.common.StudyKind;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.db.internal.jobs.NewJob;
import io.solveq.db.internal.jobs.StoredJob;
import io.solveq.db.internal.studies.NewMember;
import io.solveq.db.internal.studies.NewStudy;
import io.solveq.db.internal.studies.StudyPlan;
import io.solveq.intake.internal.RequestReader;
import io.solveq.intake.internal.ValidInstance;
import io.solveq.intake.internal.ValidRequest;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a job of each past job under each contender. None starts from a solution. Their instances
 * are not read here: one that a contender refuses is a result, and fails that job.
 */
@Singleton
record BenchmarkReader(PastJobs pastJobs) {
  private static final List<String> MAY_DIFFER =
      List.of(
          "model_version", "model_digest", "variant", "parameters", "options", "changes", "pool");

  private static final List<String> IN_COMMON =
      Stream.concat(MAY_DIFFER.stream(), Stream.of("labels", "priority")).toList();

  private record Contender(String label, ObjectNode overrides, String pointer) {}

  NewStudy read(Call call, Body body, StudyForm form, RequestReader reader, RequestFaults faults) {
    ObjectNode common = requireNonNullElse(form.job(), Json.MAPPER.createObjectNode());
    refuseOthers(common, IN_COMMON, "/job", faults);
    if (!body.files().isEmpty()) {
      faults.add("/kind", "is benchmark, which takes its instances from past jobs. Send no files.");
    }
    List<Contender> contenders = contenders(form.contenders(), faults);
    faults.throwIfAny();
    UUID id = UUID.randomUUID();
    List<NewMember> members = new ArrayList<>();
    Set<Study.Objective> goals = new LinkedHashSet<>();
    // One fault for each place is enough, however many jobs share it.
    Map<String, Fault> refused = new LinkedHashMap<>();
    for (StoredJob past : pastJobs.of(call, form, contenders.size())) {
      for (Contender contender : contenders) {
        try {
          ValidRequest valid = request(past, common, contender, reader);
          members.add(member(call, id, form.name(), past, contender, valid));
          goals.addAll(goal(form.objective(), valid, past.job()));
        } catch (BadInput e) {
          e.faults().stream()
              .map(fault -> placed(fault, past.job(), common, contender))
              .forEach(fault -> refused.putIfAbsent(String.valueOf(fault.pointer()), fault));
        }
      }
    }
    if (!refused.isEmpty()) {
      throw BadInput.invalid(List.copyOf(refused.values()));
    } else if (form.objective() != null && goals.size() != 1) {
      throw BadInput.invalid(
          "/objective",
          "is %s, which %s. Name another, or leave it out."
              .formatted(
                  RequestFaults.quote(form.objective()),
                  goals.isEmpty()
                      ? "none of these models declares"
                      : "some minimize and others maximize"));
    }
    NewJob first = members.get(0).job();
    StudyPlan plan =
        new StudyPlan(
            first.request(),
            first.instance(),
            first.request().options(),
            false,
            false,
            List.copyOf(goals),
            null,
            List.of());
    return new NewStudy(
        id,
        StudyKind.BENCHMARK,
        form.name(),
        StudyForm.echo(body.object()),
        plan,
        members,
        call.idempotencyKey(),
        form.webhook());
  }

  private static List<Contender> contenders(
      @Nullable List<ObjectNode> given, RequestFaults faults) {
    if (given == null || given.size() < 2 || given.size() > StudyForm.MOST_JOBS) {
      faults.add(
          "/contenders",
          "must list from 2 to %s, such as [{\"model_version\": \"1\"}, {\"model_version\": \"2\"}]"
              .formatted(StudyForm.MOST_JOBS));
      return List.of();
    }
    List<Contender> contenders = new ArrayList<>();
    for (ObjectNode fields : given) {
      String pointer = "/contenders/" + contenders.size();
      ObjectNode overrides = fields.deepCopy().without("name");
      refuseOthers(overrides, MAY_DIFFER, pointer, faults);
      String label =
          MemberRequests.shortened(
              fields.hasNonNull("name") ? fields.path("name").asText() : label(overrides));
      if (contenders.stream().anyMatch(other -> other.label().equals(label))) {
        faults.add(
            pointer,
            "is a second " + RequestFaults.quote(label) + ". Change it, or give it a \"name\".");
      }
      contenders.add(new Contender(label, overrides, pointer));
    }
    return contenders;
  }

  private static void refuseOthers(
      ObjectNode fields, List<String> allowed, String pointer, RequestFaults faults) {
    fields
        .propertyStream()
        .map(Map.Entry::getKey)
        .filter(name -> !allowed.contains(name))
        .forEach(
            name ->
                faults.add(
                    pointer + RequestFaults.step(name),
                    "in a benchmark, " + RequestReader.unknown("field", name, allowed)));
  }

  /** Such as {@code version 2, solver=highs}. */
  private static String label(ObjectNode overrides) {
    StringJoiner label = new StringJoiner(", ").setEmptyValue("current");
    overrides.forEachEntry(
        (field, value) -> {
          String text = value.asText();
          if (field.equals("model_version")) {
            label.add("version " + text);
          } else if (field.equals("model_digest")) {
            label.add(
                text.equals("parent")
                    ? "its own version"
                    : "build " + text.replaceFirst("(\\w{8}).+", "$1"));
          } else if (value.isObject()) {
            value.forEachEntry((key, inner) -> label.add(PlannedMember.label(key, inner)));
          } else {
            label.add(PlannedMember.label(field, value));
          }
        });
    return label.toString();
  }

  /** Labels are not inherited, or a filter by them would find each past job several times. */
  private static ValidRequest request(
      StoredJob past, ObjectNode common, Contender contender, RequestReader reader) {
    ObjectNode request = StoredRequests.overridden(past, common, contender.overrides());
    request.set("labels", common.get("labels"));
    return reader.read(
        request, model -> new ValidInstance(List.of(), past.job().encoding(), null, List.of()));
  }

  private static NewMember member(
      Call call,
      UUID study,
      @Nullable String name,
      StoredJob past,
      Contender contender,
      ValidRequest valid) {
    Job job = past.job();
    String title =
        requireNonNullElse(job.name(), job.model() + " " + job.id().toString().substring(0, 8));
    String label = MemberRequests.shortened(contender.label() + ": " + title);
    NewJob member =
        new NewJob(
            UUID.randomUUID(),
            StorableParts.request(valid, MemberRequests.name(name, label)),
            past.instance(),
            null,
            null,
            new NewJob.Origin(job.id(), study, null, TraceContext.of(call)),
            List.of());
    Map<String, JsonNode> settings = new LinkedHashMap<>();
    settings.put(Scoring.CONTENDER, TextNode.valueOf(contender.label()));
    settings.put(Scoring.JOB, TextNode.valueOf(job.id().toString()));
    settings.put(Scoring.JOB_NAME, TextNode.valueOf(title));
    return new NewMember(member, label, settings, null, null);
  }

  /** A model of files declares no objectives, but its past job names one. */
  private static List<Study.Objective> goal(@Nullable String name, ValidRequest valid, Job past) {
    ObjectiveSense sense = past.sense();
    if (name != null
        && sense != null
        && valid.model().objectives().isEmpty()
        && name.equals(past.objectiveName())) {
      return List.of(new Study.Objective(name, sense));
    }
    return valid.model().objectives().stream()
        .filter(objective -> objective.name().equals(name))
        .map(objective -> new Study.Objective(objective.name(), objective.sense()))
        .toList();
  }

  private static Fault placed(Fault fault, Job past, ObjectNode common, Contender contender) {
    String pointer = String.valueOf(fault.pointer());
    if (!contender.overrides().at(pointer).isMissingNode()) {
      return Fault.at(contender.pointer() + pointer, fault.detail());
    } else if (!common.at(pointer).isMissingNode()) {
      return Fault.at("/job" + pointer, fault.detail());
    }
    return Fault.at(
        contender.pointer(),
        "cannot run job %s. %s: %s".formatted(past.id(), pointer, fault.detail()));
  }
}
