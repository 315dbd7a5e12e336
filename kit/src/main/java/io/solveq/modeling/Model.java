package io.solveq.modeling;

import io.solveq.modeling.internal.spi.KitRuntime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * An optimization problem in its users' terms. Name the class in {@code
 * META-INF/services/io.solveq.modeling.Model} and give it a {@link Description}. Its {@link Variant
 * variants}, {@link Objective objectives} and {@link Part parts} are found in its package and
 * below. One object serves all jobs, so it keeps no state.
 *
 * @param <I> the instance, a record
 * @param <C> the core: whatever variants and the solution need of the shared formulation
 * @param <S> the solution, a record
 */
public interface Model<I, C, S> {
  /** What a request calls it: lower-case letters, digits, _ and -, beginning with a letter. */
  String name();

  /** Recorded with each job, which only a worker with the same version takes. */
  default String version() {
    return "1";
  }

  /** Adds what all variants share. It runs afresh for each job. */
  C formulate(Formulation f, I instance);

  /** Puts checked values into the model's own terms. It runs for each solution that is stored. */
  S solution(I instance, C core, Values values);

  /** A small instance that solves at once. */
  I example();

  /** A random instance, where {@code size} is the length of its main list. */
  default I generate(RandomGenerator random, int size) {
    throw new UnsupportedOperationException(name() + " has no generator");
  }

  /** By default, the tables in aligned columns. */
  default String text(I instance, S solution) {
    return KitRuntime.get().text(tables(instance, solution));
  }

  /** For CSV and XLSX. By default, one for each list or map of the solution. */
  default List<Table> tables(I instance, S solution) {
    return KitRuntime.get().tables(solution);
  }

  /** Pictures of a solution, for the console. By default there are none. */
  default List<View> views(I instance, S solution) {
    return List.of();
  }

  /**
   * Reads a file in a format of the model's own, or returns nothing for any other file. The result
   * is taken as valid, so pass it through {@link TextFile#validated} unless the parser ensures
   * that.
   */
  default Optional<I> parse(TextFile file) {
    return Optional.empty();
  }

  /** The types of file that {@link #parse} reads. Such a file needs no model named beside it. */
  default List<FileType> fileTypes() {
    return List.of();
  }

  /**
   * Turns a table that follows no part of the schema into single fields of the instance, by their
   * JSON names. Headers arrive in snake_case. An empty map leaves the table to the usual rules.
   */
  default Map<String, String> fieldsFrom(Table table) {
    return Map.of();
  }

  /**
   * For a model that takes seconds to build: a part of the instance that builds at once, and that
   * its own method solves first. Each solution of the part must be one of the whole, with the same
   * names and objective, since it is shown before the whole can check it.
   */
  default Optional<I> preview(I instance) {
    return Optional.empty();
  }
}
