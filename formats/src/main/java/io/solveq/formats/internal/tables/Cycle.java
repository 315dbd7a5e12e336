package io.solveq.formats.internal.tables;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The days of the week or the months in one language, in lower case. */
record Cycle(List<String> names) {
  static final Cycle ENGLISH_MONTHS = months(Locale.ENGLISH);
  static final List<Cycle> ALL =
      Stream.of("en", "de", "fr", "es", "it", "nl", "pt")
          .map(Locale::forLanguageTag)
          .flatMap(language -> Stream.of(days(language), months(language)))
          .toList();

  /** Of the name that a word of at least so many letters begins, or -1. */
  int placeOf(String word, int fewestLetters) {
    String start = word.toLowerCase(Locale.ROOT);
    return IntStream.range(0, names.size())
        .filter(i -> start.length() >= fewestLetters && names.get(i).startsWith(start))
        .findFirst()
        .orElse(-1);
  }

  private static Cycle days(Locale language) {
    return of(Stream.of(DayOfWeek.values()).map(d -> d.getDisplayName(TextStyle.FULL, language)));
  }

  private static Cycle months(Locale language) {
    return of(Stream.of(Month.values()).map(m -> m.getDisplayName(TextStyle.FULL, language)));
  }

  private static Cycle of(Stream<String> names) {
    return new Cycle(names.map(name -> name.toLowerCase(Locale.ROOT)).toList());
  }
}
