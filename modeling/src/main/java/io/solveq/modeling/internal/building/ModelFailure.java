package io.solveq.modeling.internal.building;

import io.solveq.common.internal.input.BadInput;
import io.solveq.modeling.Model;
import java.util.Arrays;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An author's code threw. The message names the model, the fault and the author's own line. */
public final class ModelFailure extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int DEEPEST_CAUSE = 10;
  private static final Pattern NOT_THE_AUTHORS =
      Pattern.compile(
          "(java|jdk|sun|com\\.fasterxml)\\..*|io\\.solveq\\.((program|formats|catalog)\\..*|modeling\\.(internal\\..*|[^.]+))");

  private ModelFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /** Libraries find their resources through the thread's class loader, so it is the model's. */
  public static <T> T guard(Model<?, ?, ?> model, String doing, Supplier<T> authorsCode) {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    thread.setContextClassLoader(model.getClass().getClassLoader());
    try {
      return authorsCode.get();
    } catch (BadInput | ModelFailure e) {
      throw e;
    } catch (Exception
        | StackOverflowError
        | LinkageError
        | AssertionError
        | ServiceConfigurationError e) {
      throw new ModelFailure(
          "The model %s failed while %s%s: %s"
              .formatted(model.name(), doing, place(e, model.getClass()), inWords(e)),
          e);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }

  private static String inWords(Throwable thrown) {
    String own = thrown.getClass().getSimpleName();
    if (thrown.getMessage() != null) {
      return own + ": " + thrown.getMessage();
    }
    return thrown.getCause() == null ? own : own + ": " + thrown.getCause();
  }

  /**
   * The innermost frame in the package of an author's class, and so not in one of its libraries.
   */
  public static String place(Throwable thrown, Class<?> authors) {
    String prefix = authors.getPackageName() + ".";
    StackTraceElement[] own =
        Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
            .limit(DEEPEST_CAUSE)
            .flatMap(each -> Arrays.stream(each.getStackTrace()))
            .filter(frame -> frame.getClassName().startsWith(prefix))
            .toArray(StackTraceElement[]::new);
    String inOwn = place(own);
    return inOwn.isEmpty() ? place(thrown.getStackTrace()) : inOwn;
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
