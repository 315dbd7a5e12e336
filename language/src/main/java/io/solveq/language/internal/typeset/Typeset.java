package io.solveq.language.internal.typeset;

import io.solveq.language.internal.evaluation.Literals;
import io.solveq.language.internal.syntax.Comments;
import io.solveq.language.internal.syntax.MathProgParser.AttributeContext;
import io.solveq.language.internal.syntax.MathProgParser.ComparisonContext;
import io.solveq.language.internal.syntax.MathProgParser.ConstraintDeclarationContext;
import io.solveq.language.internal.syntax.MathProgParser.DropStatementContext;
import io.solveq.language.internal.syntax.MathProgParser.HeadingContext;
import io.solveq.language.internal.syntax.MathProgParser.IndexingContext;
import io.solveq.language.internal.syntax.MathProgParser.LogicContext;
import io.solveq.language.internal.syntax.MathProgParser.ObjectiveDeclarationContext;
import io.solveq.language.internal.syntax.MathProgParser.ObjectiveStatementContext;
import io.solveq.language.internal.syntax.MathProgParser.SetDeclarationContext;
import io.solveq.language.internal.syntax.MathProgParser.StatementContext;
import io.solveq.language.internal.syntax.MathProgParser.VariableDeclarationContext;
import io.solveq.language.internal.syntax.ModelFileText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * One statement of a model as mathematics.
 *
 * @param kind set, parameter, variable, objective or constraint
 * @param latex for display mode
 */
public record Typeset(String kind, String name, String description, String latex) {
  /** What shapes the problem in some files, in their order. */
  public static List<Typeset> of(List<ModelFileText> files) {
    return files.stream()
        .flatMap(
            file ->
                file.beforeSolve().stream()
                    .flatMap(statement -> of(statement, new Comments(file).of(statement)).stream()))
        .toList();
  }

  private static Optional<Typeset> of(StatementContext statement, String description) {
    if (statement instanceof DropStatementContext drop) {
      String latex =
          "\\text{%s } %s%s"
              .formatted(
                  drop.verb.getText(), Mathematics.of(drop.member()), forAll(drop.indexing()));
      return Optional.of(
          new Typeset("constraint", drop.member().name().getText(), description, latex));
    } else if (statement instanceof ObjectiveStatementContext choice) {
      String goals =
          choice.goal().stream()
              .map(Mathematics::of)
              .collect(Collectors.joining("\\text{, then }"));
      return Optional.of(new Typeset("objective", "", description, "\\text{optimize } " + goals));
    }
    HeadingContext heading = statement.getRuleContext(HeadingContext.class, 0);
    String kind;
    String latex;
    if (statement instanceof ConstraintDeclarationContext constraint) {
      kind = "constraint";
      latex = Mathematics.of(constraint.demand()) + forAll(heading.indexing());
    } else if (statement instanceof ObjectiveDeclarationContext objective) {
      kind = "objective";
      latex =
          "\\text{%s}\\quad %s%s"
              .formatted(
                  objective.sense.getText(),
                  Mathematics.of(objective.value()),
                  forAll(heading.indexing()));
    } else if (statement.getStart().getText().matches("set|param|var")) {
      kind =
          statement instanceof SetDeclarationContext
              ? "set"
              : statement instanceof VariableDeclarationContext ? "variable" : "parameter";
      latex = declaration(heading, statement.getRuleContexts(AttributeContext.class));
    } else {
      return Optional.empty();
    }
    return Optional.of(new Typeset(kind, heading.name().getText(), description, latex));
  }

  private static String forAll(@Nullable IndexingContext indexing) {
    return indexing == null
        ? ""
        : " \\qquad \\allowbreak {\\forall\\, " + Mathematics.ranges(indexing) + "}";
  }

  /** An index that has no name is shown as its set. */
  private static String declaration(HeadingContext heading, List<AttributeContext> attributes) {
    IndexingContext indexing = heading.indexing();
    List<ParserRuleContext> subscripts = new ArrayList<>();
    boolean quantified = indexing != null && indexing.condition != null;
    for (LogicContext item : indexing == null ? List.<LogicContext>of() : indexing.items) {
      if (item instanceof ComparisonContext in && in.op != null) {
        subscripts.addAll(Literals.components(in.left));
        quantified = true;
      } else {
        subscripts.add(item);
      }
    }
    return Mathematics.subscripted(Mathematics.of(heading.name()), subscripts)
        + attributes.stream().map(Typeset::attribute).collect(Collectors.joining(",\\ ", " ", ""))
        + (quantified ? forAll(indexing) : "");
  }

  private static String attribute(AttributeContext attribute) {
    return switch (attribute.getStart().getText()) {
      case "integer" -> "\\in \\mathbb{Z}";
      case "binary", "logical" -> "\\in \\{0, 1\\}";
      case "dimen" -> "\\text{ of tuples of } " + Mathematics.of(attribute.value());
      default -> Mathematics.of(attribute);
    };
  }
}
