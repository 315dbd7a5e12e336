package io.solveq.catalog.internal.text;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.files.FileSpecification;
import io.solveq.common.internal.input.RequestFaults;
import io.solveq.language.internal.data.InstanceSchema;
import io.solveq.language.internal.evaluation.DeclaredConstraint;
import io.solveq.language.internal.evaluation.DeclaredSet;
import io.solveq.language.internal.evaluation.DeclaredVariable;
import io.solveq.language.internal.evaluation.Translation;
import io.solveq.language.internal.syntax.ModelFileText;
import io.solveq.language.internal.typeset.Typeset;
import io.solveq.language.internal.values.TupleSet;
import io.solveq.modeling.internal.binding.RecordJson;
import io.solveq.modeling.internal.building.Specification;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes a text model by its own declarations and comments, and as mathematics. */
final class TextSpecification {
  private static final int SAMPLED = 5;

  private final Translation model;
  private final Specification counted;
  private final List<Typeset> mathematics;

  private TextSpecification(List<ModelFileText> files, Translation model, Program program) {
    this.model = model;
    this.counted = FileSpecification.of(program);
    this.mathematics = Typeset.of(files);
  }

  /** With no {@code program}, nothing is counted. */
  static JsonNode of(List<ModelFileText> files, Translation model, @Nullable Program program) {
    Program built = requireNonNullElse(program, new Program());
    TextSpecification text = new TextSpecification(files, model, built);
    Specification specification =
        new Specification(
            model.all(DeclaredSet.class).stream()
                .flatMap(set -> text.dimension(set).stream())
                .toList(),
            files.stream()
                .flatMap(
                    file -> text.parameters(file, file == files.get(0) ? "instance" : "variant"))
                .toList(),
            model.all(DeclaredVariable.class).stream().map(text::variable).toList(),
            model.all(DeclaredConstraint.class).stream().map(text::constraint).toList(),
            Specification.objectives(built, name -> text.description(Label.parse(name).family())),
            List.of());
    return ((ObjectNode) RecordJson.tree(specification))
        .set("mathematics", RecordJson.tree(text.mathematics));
  }

  private String description(String name) {
    return mathematics.stream()
        .filter(line -> line.name().equals(name))
        .map(Typeset::description)
        .findFirst()
        .orElse("");
  }

  private Optional<Specification.Dimension> dimension(DeclaredSet set) {
    TupleSet members =
        set.dimension() > 0 || set.afterSolve() ? null : new RequestFaults().of(set::members);
    if (members == null) {
      return Optional.empty();
    }
    int[] tuple = new int[members.dimension()];
    List<String> sample = new ArrayList<>();
    for (int position = 0; position < Math.min(SAMPLED, members.size()); position++) {
      members.copy(position, tuple, 0);
      sample.add(model.symbols().written(tuple, 0, tuple.length));
    }
    return Optional.of(new Specification.Dimension(set.name(), (int) members.size(), sample));
  }

  private Stream<Specification.Parameter> parameters(ModelFileText file, String source) {
    return InstanceSchema.of(file, model)
        .path("properties")
        .propertyStream()
        .map(
            field ->
                new Specification.Parameter(
                    field.getKey(),
                    source,
                    field.getValue().path("type").asText("any"),
                    field.getValue().path("description").asText()));
  }

  private Specification.VariableFacts variable(DeclaredVariable variable) {
    String name = variable.name();
    Specification.VariableFacts facts =
        counted.variables().stream()
            .filter(family -> family.name().equals(name))
            .findFirst()
            .orElse(new Specification.VariableFacts(name, "", List.of(), 0, "", ""));
    return new Specification.VariableFacts(
        name,
        description(name),
        variable.indexNames(),
        facts.count(),
        facts.kind(),
        facts.sample());
  }

  private Specification.ConstraintFacts constraint(DeclaredConstraint constraint) {
    String name = constraint.name();
    Specification.ConstraintFacts facts =
        counted.constraints().stream()
            .filter(family -> family.name().equals(name))
            .findFirst()
            .orElse(new Specification.ConstraintFacts(name, "", List.of(), 0, 0, List.of(), ""));
    return new Specification.ConstraintFacts(
        name,
        description(name),
        constraint.indexNames(),
        constraint.count(),
        facts.nonzeros(),
        List.of(),
        facts.sample());
  }
}
