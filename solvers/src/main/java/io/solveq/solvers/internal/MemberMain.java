package io.solveq.solvers.internal;

import io.solveq.solvers.internal.choice.Backends;
import io.solveq.solvers.internal.members.MemberService;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/**
 * A member process, in which a solver process runs one member of a team. Its arguments are the
 * parent's process id, its scratch folder and the native cache.
 */
public final class MemberMain {
  private MemberMain() {}

  public static void main(String[] arguments) {
    serve(arguments, Backends.all(Path.of(arguments[2])));
  }

  static void serve(String[] arguments, Backends backends) {
    Lifeline lifeline = new Lifeline(Path.of(arguments[1]));
    try {
      InputStream commands = StandardStreams.takeInput();
      OutputStream reports = StandardStreams.takeOutput();
      lifeline.tieTo(Long.parseLong(arguments[0]));
      new MemberService(backends::runHere, Path.of(arguments[2]), reports, lifeline::die)
          .serve(commands);
    } catch (EOFException e) {
      lifeline.leave();
    } catch (IOException | RuntimeException | Error e) {
      lifeline.die(e);
    }
  }
}
