package io.solveq.solvers.internal.members;

import io.solveq.solvers.internal.backend.Emphasis;
import io.solveq.solvers.internal.backend.Outcome;
import io.solveq.solvers.internal.backend.Run;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What passes between a solver process and one of its member processes. */
sealed interface Message extends Serializable {
  /** One run. It is answered with any amount of {@link Progress}, and then with {@link Ended}. */
  record Assignment(
      String solver,
      PortableProgram program,
      PortableOptions options,
      Run.Care care,
      Emphasis emphasis,
      double @Nullable [] start,
      double seconds,
      double relativeGap,
      double absoluteGap,
      boolean wantsLog)
      implements Message {}

  record Offer(double[] solution) implements Message {}

  record Stop() implements Message {}

  /** Solutions are oldest first, and a bound of NaN is none. */
  record Progress(List<double[]> solutions, double bound, String log) implements Message {}

  record Ended(Outcome.Status status, double @Nullable [] duals, String detail)
      implements Message {}

  /** Writes and flushes. Both ends run the same code, so Java's own format will do. */
  default void writeTo(ObjectOutputStream pipe) throws IOException {
    pipe.writeObject(this);
    pipe.reset();
    pipe.flush();
  }

  static Message readFrom(ObjectInputStream pipe) throws IOException {
    try {
      return (Message) pipe.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
