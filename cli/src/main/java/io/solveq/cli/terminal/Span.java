package io.solveq.cli.terminal;

import org.jspecify.annotations.Nullable;

/** Text of one style that is safe to print. Only {@link Style#of} makes one from raw text. */
public final class Span {
  final String text;
  final Style style;

  Span(String text, Style style) {
    this.text = text;
    this.style = style;
  }

  /** Anything else becomes plain text, and null becomes a dash. */
  static Span from(@Nullable Object value) {
    return value instanceof Span span
        ? span
        : Style.PLAIN.of(value == null ? "-" : value.toString());
  }

  int width() {
    return Printable.width(text);
  }

  Span cut(int columns) {
    return new Span(Printable.cut(text, columns), style);
  }
}
