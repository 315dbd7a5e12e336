package io.solveq.solvers.internal.solve;

/** A solve's log. The start is passed on as it comes; past a cap, only the end is kept. */
final class JobLog {
  static final int HEAD_CHARACTERS = 512 * 1024;
  static final int TAIL_CHARACTERS = 64 * 1024;

  private final StringBuilder head = new StringBuilder();
  private final StringBuilder tail = new StringBuilder();
  private int headRoom = HEAD_CHARACTERS;
  private long leftOut;

  void line(String text) {
    append(text.endsWith("\n") ? text : text + "\n");
  }

  /** Postgres cannot store a NUL. */
  synchronized void append(String piece) {
    String text = piece.replace("\0", "");
    int fits = Math.min(headRoom, text.length());
    head.append(text, 0, fits);
    headRoom -= fits;
    tail.append(text, fits, text.length());
    if (tail.length() > 2 * TAIL_CHARACTERS) {
      leftOut += tail.length() - TAIL_CHARACTERS;
      tail.delete(0, tail.length() - TAIL_CHARACTERS);
    }
  }

  /** The whole lines that have not been taken yet. */
  synchronized String takeLines() {
    String lines = head.substring(0, head.lastIndexOf("\n") + 1);
    head.delete(0, lines.length());
    return lines;
  }

  synchronized String takeRest() {
    if (leftOut > 0) {
      head.append("\n... ").append(leftOut).append(" characters of the log are left out ...\n");
    }
    head.append(tail);
    if (!head.isEmpty() && head.charAt(head.length() - 1) != '\n') {
      head.append('\n');
    }
    return takeLines();
  }
}
