package io.solveq.catalog.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A valid instance of a model.
 *
 * @param warnings what was read in one of several possible ways, or was ignored
 */
public record LoadedInstance(
    List<String> warnings, Builder builder, Supplier<Optional<Builder>> preview) {
  /** For an instance with no part that is solved first. */
  public LoadedInstance(List<String> warnings, Builder builder) {
    this(warnings, builder, Optional::empty);
  }

  /** Runs the model's code on a fresh formulation, and writes the build log line by line. */
  public interface Builder {
    BuiltModel build(String variant, ObjectNode parameters, Consumer<String> log);
  }

  public BuiltModel build(String variant, ObjectNode parameters, Consumer<String> log) {
    return builder.build(variant, parameters, log);
  }
}
