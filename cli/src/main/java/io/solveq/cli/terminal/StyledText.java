package io.solveq.cli.terminal;

import org.jspecify.annotations.Nullable;

/** Text of one style that is safe to print. Only {@link Style#of} makes one from raw text. */
public final class StyledText {
  final String text;
  final Style style;

  StyledText(String text, Style style) {
    this.text = text;
    this.style = style;
  }

  /** Anything else becomes plain text, and null becomes a dash. */
  static StyledText from(@Nullable Object value) {
    return value instanceof StyledText span
        ? span
        : Style.PLAIN.of(value == null ? "-" : value.toString());
  }

  int width() {
    return Printable.width(text);
  }

  StyledText cut(int columns) {
    return new StyledText(Printable.cut(text, columns), style);
  }
}
