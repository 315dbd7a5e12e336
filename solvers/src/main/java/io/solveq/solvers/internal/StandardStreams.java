package io.solveq.solvers.internal;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Takes the standard streams for the pipe, out of reach of models and native solvers. */
final class StandardStreams {
  private StandardStreams() {}

  static DataInputStream takeInput() {
    DataInputStream commands = new DataInputStream(System.in);
    System.setIn(InputStream.nullInputStream());
    return commands;
  }

  /**
   * Native code prints to descriptor 1, whatever Java's System.out is. So the pipe is opened again
   * under another descriptor, and 1 is closed, which the JDK does by pointing it at /dev/null.
   */
  static DataOutputStream takeOutput() {
    System.setOut(System.err);
    try {
      OutputStream pipe = new FileOutputStream("/dev/fd/1", true);
      new FileOutputStream(FileDescriptor.out).close();
      return new DataOutputStream(new BufferedOutputStream(pipe));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot take over standard output", e);
    }
  }
}
