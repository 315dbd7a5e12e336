package io.solveq.solvers.internal.job;

import io.solveq.common.internal.input.BadInput;
import io.solveq.common.internal.versions.UnusableVersion;
import io.solveq.modeling.internal.building.ModelFailure;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts what was thrown into words for the person whose job it ended. */
public final class JobFailures {
  private static final int DEEPEST_CAUSE = 10;
  private static final int FRAMES_LOGGED = 25;

  private JobFailures() {}

  public static boolean isOutOfMemory(Throwable thrown) {
    return causes(thrown).anyMatch(OutOfMemoryError.class::isInstance);
  }

  public static String describe(String model, Throwable thrown) {
    if (thrown instanceof BadInput refusal) {
      return refusal.inWords();
    } else if (thrown instanceof ModelFailure || thrown instanceof UnusableVersion) {
      return String.valueOf(thrown.getMessage());
    }
    return "The model %s could not be solved: %s%s"
        .formatted(model, thrown, ModelFailure.place(thrown.getStackTrace()));
  }

  /** The top of the stack of the first cause. */
  public static String trace(Throwable thrown) {
    Throwable root = causes(thrown).reduce(thrown, (outer, inner) -> inner);
    return Arrays.stream(root.getStackTrace())
        .limit(FRAMES_LOGGED)
        .map(frame -> "\n    at " + frame)
        .collect(Collectors.joining("", root.toString(), ""));
  }

  private static Stream<Throwable> causes(Throwable thrown) {
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).limit(DEEPEST_CAUSE);
  }
}
