package io.solveq.common.internal.versions;

/** A version that is ready to be published. */
public record DescribedModel(ModelSource source, ModelDescription description) {
  /** Such as {@code roster version 2 (5d1e09ab)}. */
  public String inWords() {
    return "%s version %s (%s)"
        .formatted(
            source.name(), description.info().version(), ModelSource.shortened(source.digest()));
  }
}
