package io.solveq.catalog.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;

/** A valid instance of a model. */
public interface LoadedInstance {
  /** What was read in one of several possible ways, or was passed over. */
  List<String> warnings();

  /** Runs the author's code on a fresh formulation, and writes the build log line by line. */
  BuiltModel build(String variant, ObjectNode parameters, Consumer<String> log);
}
