package io.solveq.language.internal;

import io.solveq.common.internal.input.BadInput;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs a model's code on a thread with room for the recursion that the language allows. */
public final class DeepStack {
  /** Only what is used takes memory. */
  private static final long BYTES = 256L << 20;

  private DeepStack() {}

  public static <T> T call(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(null, task, "mathprog", BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof StackOverflowError) {
        throw BadInput.invalid(
            "",
            "The model is nested too deeply. Give parts of it names, or compute a long recursion in steps.");
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    }
  }
}
