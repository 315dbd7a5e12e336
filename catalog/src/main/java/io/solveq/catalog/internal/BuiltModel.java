package io.solveq.catalog.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.modeling.Table;
import io.solveq.modeling.View;
import io.solveq.program.internal.OwnMethod;
import io.solveq.program.internal.Program;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One variant of one instance, built. Methods that take {@code values} want one for each column;
 * they ignore columns that were added to a copy of the program since.
 */
public interface BuiltModel {
  Program program();

  /** The solution in the model's own terms. */
  JsonNode solution(double[] values);

  String text(double[] values);

  /** A solution's text, and any files by name. */
  record Printed(String text, Map<String, String> files) {}

  /** For a model that prints duals or files. Only an LP or a convex QP has duals. */
  default Printed printed(
      double[] values, double @Nullable [] duals, double @Nullable [] reducedCosts) {
    return new Printed(text(values), Map.of());
  }

  /** The solution as tables, for CSV and XLSX. */
  List<Table> tables(double[] values);

  /** The solution's pictures. */
  List<View> views(double[] values);

  /** Dimensions, parameters, variables, constraints and objectives, as the model describes them. */
  JsonNode specification();

  /** The model's own way to solve, which takes the place of {@code auto}. */
  default Optional<OwnMethod> ownMethod() {
    return Optional.empty();
  }

  /** Fills in each NaN, in place: from the decisions where a column follows from them, else 0. */
  default double[] complete(double[] values) {
    Arrays.setAll(values, column -> Double.isNaN(values[column]) ? 0 : values[column]);
    return values;
  }
}
