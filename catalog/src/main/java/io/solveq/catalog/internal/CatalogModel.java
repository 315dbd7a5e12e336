package io.solveq.catalog.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Fault;
import io.solveq.common.ModelInfo;
import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.versions.ModelSource;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.modeling.FileType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model as the service sees it, with the author's types hidden. Safe to share between threads.
 */
public interface CatalogModel {
  String name();

  String version();

  /** Null for a bundled model. Getting it may fetch the model's files. */
  default @Nullable ModelSource source() {
    return null;
  }

  /** Null for a bundled model. */
  default @Nullable String digest() {
    ModelSource source = source();
    return source == null ? null : source.digest();
  }

  /** Whether most faults of an instance show only when it is built, so that a request should be. */
  default boolean isCheckedByBuilding() {
    return false;
  }

  default boolean isRetired() {
    return false;
  }

  String description();

  /** The first is the default. Listing them builds no formulation. */
  List<ModelInfo.Variant> variants();

  /** The named objectives that the model declares. Listing them builds no formulation. */
  List<ModelInfo.Objective> objectives();

  default ModelInfo info() {
    return new ModelInfo(
        name(), version(), digest(), isRetired(), description(), variants(), objectives());
  }

  /** The types of file that are for this model, so that it need not be named beside them. */
  default List<FileType> fileTypes() {
    return List.of();
  }

  /** The JSON Schema of an instance. */
  JsonNode schema();

  /** A small instance, as a file: JSON, unless the model takes only files of its own format. */
  InputFile example();

  /** A seeded random instance; {@code size} is the length of its main list. */
  InputFile generate(long seed, int size);

  static BadInput noGenerator(String model) {
    return new BadInput(
        BadInput.Kind.UNPARSEABLE,
        Fault.at("", "The model " + model + " has only its one example. Leave out size and seed."));
  }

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
  default List<String> validate(List<InputFile> files) {
    return read(files).warnings();
  }

  /**
   * Parses and validates an instance, and builds nothing.
   *
   * @throws BadInput with pointers below {@code /instance}, or places in files
   */
  LoadedInstance read(List<InputFile> files);
}
