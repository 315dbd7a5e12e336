package io.solveq.api.internal.studies;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Change;
import io.solveq.common.ModelInfo;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.intake.internal.Overrides;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Expands a study's request into the jobs that it starts with. */
final class MemberPlans {
  private static final Pattern AXIS =
      Pattern.compile("variant|changes|parameters|(parameters|options|instance)(\\.[^.]+){1,30}");

  private MemberPlans() {}

  static List<PlannedMember> compare(
      ObjectNode job, @Nullable List<String> named, CatalogModel model) {
    List<String> variants =
        requireNonNullElse(named, model.variants().stream().map(ModelInfo.Variant::name).toList());
    if (variants.isEmpty() || Set.copyOf(variants).size() < variants.size()) {
      throw BadInput.invalid(
          "/variants",
          "must name at least one variant, and each once. Leave it out to compare all.");
    }
    StudyForm.requireWithinCap(BigInteger.valueOf(variants.size()), "/variants");
    List<PlannedMember> planned = new ArrayList<>();
    for (String variant : variants) {
      String origin = "/variants/" + planned.size();
      planned.add(
          PlannedMember.of(job).with(List.of("variant"), TextNode.valueOf(variant), origin));
    }
    return withOwnParameters(planned, model);
  }

  /** The last path varies fastest. */
  static List<PlannedMember> sweep(
      ObjectNode job, @Nullable Map<String, List<JsonNode>> grid, CatalogModel model) {
    if (grid == null || grid.isEmpty()) {
      throw BadInput.invalid(
          "/grid",
          "is required: the values to try by path, such as {\"parameters.keep\": [0.9, 0.95]}");
    }
    RequestFaults faults = new RequestFaults();
    grid.forEach(
        (path, values) -> {
          if (!AXIS.matcher(path).matches()) {
            faults.add(
                "/grid" + RequestFaults.step(path),
                "cannot be swept. A path is variant, changes, parameters, parameters.NAME, options.NAME or instance.FIELD, with dots between its steps.");
          } else if (values.isEmpty()) {
            faults.add("/grid" + RequestFaults.step(path), "must list at least one value");
          }
        });
    faults.throwIfAny();
    StudyForm.requireWithinCap(
        grid.values().stream()
            .map(values -> BigInteger.valueOf(values.size()))
            .reduce(BigInteger.ONE, BigInteger::multiply),
        "/grid");
    List<PlannedMember> planned = List.of(PlannedMember.of(job));
    for (Map.Entry<String, List<JsonNode>> axis : grid.entrySet()) {
      String origin = "/grid" + RequestFaults.step(axis.getKey()) + "/";
      List<String> steps = List.of(axis.getKey().split("\\."));
      List<JsonNode> values = axis.getValue();
      planned =
          planned.stream()
              .flatMap(
                  member ->
                      IntStream.range(0, values.size())
                          .mapToObj(i -> member.with(steps, values.get(i), origin + i)))
              .toList();
    }
    return withOwnParameters(planned, model);
  }

  static List<PlannedMember> race(ObjectNode job, @Nullable List<ObjectNode> entrants) {
    if (entrants == null || entrants.size() < 2) {
      throw BadInput.invalid(
          "/entrants",
          "must list at least two sets of options, such as [{\"solver\": \"highs\"}, {\"solver\": \"scip\"}]");
    }
    StudyForm.requireWithinCap(BigInteger.valueOf(entrants.size()), "/entrants");
    List<PlannedMember> planned = new ArrayList<>();
    for (ObjectNode options : entrants) {
      PlannedMember member = PlannedMember.of(job);
      for (Map.Entry<String, JsonNode> option : options.properties()) {
        if (!option.getValue().isNull()) {
          String origin = "/entrants/" + planned.size() + RequestFaults.step(option.getKey());
          member = member.with(List.of("options", option.getKey()), option.getValue(), origin);
        }
      }
      planned.add(member);
    }
    return planned;
  }

  /** The two ends of the front: the best of each objective, and then of the other. */
  static List<PlannedMember> pareto(ObjectNode job, StudyForm form) {
    RequestFaults faults = new RequestFaults();
    List<String> names = requireNonNullElse(form.objectives(), List.of());
    if (names.size() != 2 || names.get(0).equals(names.get(1))) {
      faults.add("/objectives", "must name two different objectives, but is " + Json.write(names));
    }
    if (form.maxPoints() != null
        && (form.maxPoints() < 2 || form.maxPoints() > StudyForm.MOST_JOBS)) {
      faults.add(
          "/max_points",
          "must be from 2 to %s, but is %s".formatted(StudyForm.MOST_JOBS, form.maxPoints()));
    }
    for (int i = 0; i < job.path("changes").size(); i++) {
      if (job.path("changes").path(i).hasNonNull("objectives")) {
        faults.add(
            "/job/changes/" + i,
            "sets the objectives, which a pareto study does itself. Remove it.");
      }
    }
    faults.throwIfAny();
    ObjectNode exact = job.objectNode();
    if (!job.path("options").hasNonNull("relative_gap")) {
      exact.putObject("options").put("relative_gap", 0);
    }
    String stages = "/changes/" + job.path("changes").size() + "/objectives/";
    List<PlannedMember> ends = new ArrayList<>();
    for (int first = 0; first < 2; first++) {
      Change order = Pareto.inOrder(names.get(first), names.get(1 - first));
      ObjectNode added = exact.deepCopy().set("changes", Json.MAPPER.valueToTree(List.of(order)));
      // A field of the wrong type stays as it is, to be refused.
      added
          .properties()
          .removeIf(
              field ->
                  job.hasNonNull(field.getKey())
                      && job.get(field.getKey()).getNodeType() != field.getValue().getNodeType());
      ends.add(
          new PlannedMember(
              Overrides.apply(job, added),
              Map.of("best", TextNode.valueOf(names.get(first))),
              Map.of(
                  stages + "0/name",
                  "/objectives/" + first,
                  stages + "1/name",
                  "/objectives/" + (1 - first))));
    }
    return ends;
  }

  /** Each variant gets the parameters that it knows. One that none knows stays, to be refused. */
  private static List<PlannedMember> withOwnParameters(
      List<PlannedMember> planned, CatalogModel model) {
    Set<String> knownToSome = new HashSet<>();
    planned.forEach(member -> knownToSome.addAll(parameterNames(member, model)));
    List<PlannedMember> fitted = new ArrayList<>();
    for (PlannedMember member : planned) {
      ObjectNode request = member.request().objectNode().setAll(member.request());
      if (request.get("parameters") instanceof ObjectNode all) {
        Set<String> foreign = new HashSet<>(knownToSome);
        foreign.removeAll(parameterNames(member, model));
        request.set("parameters", all.deepCopy().remove(foreign));
      }
      fitted.add(new PlannedMember(request, member.settings(), member.origins()));
    }
    return fitted;
  }

  private static Set<String> parameterNames(PlannedMember member, CatalogModel model) {
    String name = member.request().path("variant").asText(model.variants().get(0).name());
    return model.variants().stream()
        .filter(variant -> variant.name().equals(name))
        .flatMap(variant -> variant.parameters().path("properties").propertyStream())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }
}
