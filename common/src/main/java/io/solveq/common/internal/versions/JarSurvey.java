package io.solveq.common.internal.versions;

import java.util.List;

/**
 * The models in a set of jars. Each of the {@code mistakes} has kept a model or a variant out.
 * {@code whole} is false if a file could not be read as a jar, and so was left out.
 */
public record JarSurvey(List<Found> models, List<String> mistakes, boolean whole) {
  public record Found(ModelSource source, ModelDescription description) {
    /** Such as {@code roster version 2 (5d1e09ab)}. */
    public String inWords() {
      return "%s version %s (%s)"
          .formatted(
              source.name(), description.info().version(), ModelSource.shortened(source.digest()));
    }
  }
}
