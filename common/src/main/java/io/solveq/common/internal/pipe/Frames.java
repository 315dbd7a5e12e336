package io.solveq.common.internal.pipe;

import io.solveq.common.internal.Json;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/** The pipe's framing: a length, then that many bytes of JSON. */
public final class Frames {
  private Frames() {}

  /** Does not flush. */
  public static void write(DataOutputStream out, Object message) throws IOException {
    byte[] frame = Json.bytes(message);
    synchronized (out) {
      out.writeInt(frame.length);
      out.write(frame);
    }
  }

  /** Throws {@link EOFException} when the other end has gone. */
  public static <T> T read(DataInputStream in, Class<T> type) throws IOException {
    byte[] frame = new byte[in.readInt()];
    in.readFully(frame);
    return Json.MAPPER.readValue(frame, type);
  }
}
