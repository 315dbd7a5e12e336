package io.solveq.formats.internal.tables;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a rate may be counted by. */
enum Period {
  HOUR("hourly", "hr|h"),
  DAY("daily", "d"),
  WEEK("weekly", "wk|w"),
  MONTH("monthly", "mo|mth"),
  QUARTER("quarterly", "qtr"),
  YEAR("yearly|annual|annually|p_a", "yr|y|a|annum");

  private final Pattern inProse;
  private final Pattern inAUnit;

  Period(String adjectives, String abbreviations) {
    inProse = Pattern.compile("(^|_)(%s|%s)($|_)".formatted(this, adjectives));
    inAUnit =
        Pattern.compile(
            "(^|_)((per|a|each)_(%s|(%s)(?=$|_per))|%s)($|_)"
                .formatted(this, abbreviations, adjectives));
  }

  /** The day of "hours_per_day", or of "in stock at the end of a day". */
  static List<Period> inProse(String text) {
    String words = Words.snakeCase(text);
    return Stream.of(values()).filter(period -> period.inProse.matcher(words).find()).toList();
  }

  /** The week of "EUR/unit/wk" or "weekly". */
  static List<Period> inUnit(String unit) {
    String words = Words.snakeCase(unit.replace("/", " per "));
    return Stream.of(values()).filter(period -> period.inAUnit.matcher(words).find()).toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
