package io.solveq.modeling.internal.catalog;

import io.solveq.modeling.internal.input.BadInput;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** An author's code threw. The message names the model, the fault and the author's own line. */
public final class ModelFailure extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final List<String> NOT_THE_AUTHORS =
      List.of("java.", "jdk.", "com.fasterxml.", "io.solveq.modeling.internal.");
  private static final Pattern KIT_CLASS = Pattern.compile("io\\.solveq\\.modeling\\.[^.]+");

  private ModelFailure(String message, Throwable cause) {
    super(message, cause);
  }

  static <T> T guard(String model, String doing, Supplier<T> authorsCode) {
    try {
      return authorsCode.get();
    } catch (BadInput | ModelFailure e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      String what =
          e.getClass().getSimpleName() + (e.getMessage() == null ? "" : ": " + e.getMessage());
      throw new ModelFailure(
          "The model %s failed while %s%s: %s".formatted(model, doing, line(e), what), e);
    }
  }

  private static String line(Throwable thrown) {
    return Arrays.stream(thrown.getStackTrace())
        .filter(frame -> NOT_THE_AUTHORS.stream().noneMatch(frame.getClassName()::startsWith))
        .filter(frame -> !KIT_CLASS.matcher(frame.getClassName()).matches())
        .findFirst()
        .map(frame -> ", at " + frame.getFileName() + ":" + frame.getLineNumber())
        .orElse("");
  }
}
