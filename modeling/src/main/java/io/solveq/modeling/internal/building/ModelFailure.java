package io.solveq.modeling.internal.building;

import io.solveq.common.internal.input.BadInput;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** An author's code threw. The message names the model, the fault and the author's own line. */
public final class ModelFailure extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final Pattern NOT_THE_AUTHORS =
      Pattern.compile(
          "(java|jdk|sun|com\\.fasterxml)\\..*|io\\.solveq\\.((program|formats|catalog)\\..*|modeling\\.(internal\\..*|[^.]+))");

  private ModelFailure(String message, Throwable cause) {
    super(message, cause);
  }

  public static <T> T guard(String model, String doing, Supplier<T> authorsCode) {
    try {
      return authorsCode.get();
    } catch (BadInput | ModelFailure e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      String what =
          e.getClass().getSimpleName() + (e.getMessage() == null ? "" : ": " + e.getMessage());
      throw new ModelFailure(
          "The model %s failed while %s%s: %s"
              .formatted(model, doing, place(e.getStackTrace()), what),
          e);
    }
  }

  /** The innermost frame outside the JDK and the code behind the kit, as a clause, or nothing. */
  public static String place(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .filter(frame -> !NOT_THE_AUTHORS.matcher(frame.getClassName()).matches())
        .findFirst()
        .map(frame -> ", at " + frame.getFileName() + ":" + frame.getLineNumber())
        .orElse("");
  }
}
