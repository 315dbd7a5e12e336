package io.solveq.cli.terminal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Standard output or standard error. All text passes through {@link Printable} on its way here. */
public final class Screen {
  /** Results. */
  public static final Screen OUT = standard(FileDescriptor.out, "out");

  /** Progress and messages. */
  public static final Screen ERR = standard(FileDescriptor.err, "err");

  private static final String CLEAR_LINE = "\r\033[K";

  private final PrintStream stream;
  private final boolean terminal;
  private final boolean colour;
  private final boolean redraws;
  private final int columns;
  private boolean liveLineShown;

  Screen(OutputStream stream, boolean terminal, int columns, Map<String, String> environment) {
    this.stream = new PrintStream(stream, false, StandardCharsets.UTF_8);
    this.terminal = terminal;
    this.redraws = terminal && !"dumb".equals(environment.get("TERM"));
    this.colour = redraws && environment.getOrDefault("NO_COLOR", "").isEmpty();
    this.columns = !terminal ? Integer.MAX_VALUE : columns > 0 ? columns : 80;
  }

  private static Screen standard(FileDescriptor descriptor, String name) {
    boolean terminal = System.getProperty("solveq.terminals", "").contains(name);
    int columns = Integer.getInteger("solveq.columns", 0);
    return new Screen(new FileOutputStream(descriptor), terminal, columns, System.getenv());
  }

  public boolean isTerminal() {
    return terminal;
  }

  public boolean hasColour() {
    return colour;
  }

  /** Whether a line can be drawn over. */
  public boolean redraws() {
    return redraws;
  }

  /** Whether a write has failed, as on a full disk or a closed pipe. */
  public boolean isBroken() {
    return stream.checkError();
  }

  /** Prints one line. A piece is a {@link StyledText}, or anything else as plain text. */
  public void line(@Nullable Object... pieces) {
    write(paint(Stream.of(pieces).map(StyledText::from).toList(), Integer.MAX_VALUE) + "\n");
  }

  /** Prints text of many lines. */
  public void block(String text) {
    write(Printable.block(text) + (text.isEmpty() || text.endsWith("\n") ? "" : "\n"));
  }

  public void json(JsonNode json) {
    block(json.toPrettyString());
  }

  /** The bytes of a file: exact in a pipe, and as text on a terminal. */
  public void file(byte[] content) {
    if (terminal) {
      block(new String(content, StandardCharsets.UTF_8));
    } else {
      stream.writeBytes(content);
      stream.flush();
    }
  }

  /**
   * Shows a line that the next output replaces. It is cut to fit, since a wrapped one would stay.
   */
  public synchronized void live(List<StyledText> pieces) {
    stream.print("\r" + paint(pieces, columns - 1) + "\033[K");
    stream.flush();
    liveLineShown = true;
  }

  public void clearLive() {
    write("");
  }

  int columns() {
    return columns;
  }

  private synchronized void write(String text) {
    stream.print(liveLineShown ? CLEAR_LINE + text : text);
    stream.flush();
    liveLineShown = false;
  }

  private String paint(List<StyledText> pieces, int room) {
    StringBuilder line = new StringBuilder();
    int left = room;
    for (StyledText piece : pieces) {
      if (left > 0) {
        StyledText shown = piece.cut(left);
        line.append(colour ? shown.style.paint(shown.text) : shown.text);
        left -= piece.width();
      }
    }
    return line.toString();
  }
}
