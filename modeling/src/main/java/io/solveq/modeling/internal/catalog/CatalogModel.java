package io.solveq.modeling.internal.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.modeling.Sense;
import io.solveq.modeling.internal.input.InputFile;
import java.util.List;

/**
 * A model as the service sees it, with the author's types hidden. Safe to share between threads.
 */
public interface CatalogModel {
  String name();

  String version();

  String description();

  /** The first is the default. Listing them builds no formulation. */
  List<VariantFacts> variants();

  /** The named objectives that the model declares. Listing them builds no formulation. */
  List<ObjectiveFacts> objectives();

  /** The JSON Schema of an instance. */
  JsonNode schema();

  /** A small instance, as a file: JSON, unless the model takes only files of its own format. */
  InputFile example();

  /** A seeded random instance; {@code size} is the length of its main list. */
  InputFile generate(long seed, int size);

  /**
   * Validates a variant's parameters and returns them with their defaults filled in.
   *
   * @throws BadInput with pointers below {@code /parameters}
   */
  ObjectNode parameters(String variant, ObjectNode given);

  /**
   * Checks an instance as {@link #read} does and returns its warnings. It keeps nothing, so a model
   * of large files can do it in little memory.
   */
  List<String> validate(List<InputFile> files);

  /**
   * Parses and validates an instance, and builds nothing.
   *
   * @throws BadInput with pointers below {@code /instance}, or places in files
   */
  LoadedInstance read(List<InputFile> files);

  record VariantFacts(String name, String description, JsonNode parameterSchema) {}

  record ObjectiveFacts(String name, Sense sense, String description) {}
}
