package io.solveq.cli.terminal;

/** The few colours in use. */
public enum Style {
  PLAIN(""),
  STRONG("1"),
  FAINT("2"),
  GOOD("32"),
  DOUBTFUL("33"),
  BAD("31"),
  BUSY("36");

  private final String code;

  Style(String code) {
    this.code = code;
  }

  public StyledText of(String text) {
    return new StyledText(Printable.line(text), this);
  }

  String paint(String text) {
    return this == PLAIN || text.isEmpty() ? text : "\033[" + code + "m" + text + "\033[0m";
  }
}
