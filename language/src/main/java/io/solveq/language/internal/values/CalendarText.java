package io.solveq.language.internal.values;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNullElse;

import io.solveq.formats.internal.files.Refusals;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times as seconds since 1970, to and from text in the formats of C's strftime. */
public final class CalendarText {
  private static final Map<Character, String> PATTERNS =
      Map.ofEntries(
          entry('a', "EEE"),
          entry('A', "EEEE"),
          entry('b', "MMM"),
          entry('h', "MMM"),
          entry('B', "MMMM"),
          entry('d', "dd"),
          entry('D', "MM/dd/uu"),
          entry('e', "ppd"),
          entry('F', "uuuu-MM-dd"),
          entry('H', "HH"),
          entry('I', "hh"),
          entry('j', "DDD"),
          entry('k', "ppH"),
          entry('l', "pph"),
          entry('m', "MM"),
          entry('M', "mm"),
          entry('p', "a"),
          entry('R', "HH:mm"),
          entry('S', "ss"),
          entry('T', "HH:mm:ss"),
          entry('y', "uu"),
          entry('Y', "uuuu"),
          entry('%', "'%'"));

  private static final Pattern STEP = Pattern.compile("(?s)%(.?)|.");

  /** The years from 1 to 4000. */
  private static final double EARLIEST = -62_135_596_800.0;

  private static final double LATEST = 64_092_211_199.0;

  private CalendarText() {}

  /** Throws {@link DateTimeException} with what is wrong. */
  public static String write(double seconds, String format) {
    if (seconds < EARLIEST || seconds > LATEST) {
      throw new DateTimeException(
          "the time " + CFormat.general(seconds) + " is not within the years 1 to 4000");
    }
    LocalDateTime time =
        LocalDateTime.ofEpochSecond((long) Math.floor(seconds + 0.5), 0, ZoneOffset.UTC);
    return STEP.matcher(format)
        .replaceAll(
            step ->
                Matcher.quoteReplacement(
                    step.group(1) == null ? step.group() : field(time, step.group(1))));
  }

  private static String field(LocalDateTime time, String letter) {
    int weekday = time.getDayOfWeek().getValue();
    return switch (letter) {
      case "C" -> twoDigits(time.getYear() / 100);
      case "g" -> twoDigits(time.get(IsoFields.WEEK_BASED_YEAR) % 100);
      case "G" -> String.format(Locale.ROOT, "%04d", time.get(IsoFields.WEEK_BASED_YEAR));
      case "P" -> field(time, "p").toLowerCase(Locale.ROOT);
      case "u" -> Integer.toString(weekday);
      case "w" -> Integer.toString(weekday % 7);
      case "U" -> twoDigits((time.getDayOfYear() + 6 - weekday % 7) / 7);
      case "W" -> twoDigits((time.getDayOfYear() + 7 - weekday) / 7);
      case "V" -> twoDigits(time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
      default -> {
        String pattern = letter.isEmpty() ? null : PATTERNS.get(letter.charAt(0));
        if (pattern == null) {
          throw new DateTimeException("its format has the unknown part %" + letter);
        }
        yield DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
      }
    };
  }

  private static String twoDigits(int number) {
    return String.format(Locale.ROOT, "%02d", number);
  }

  /** Text that follows the format's end is ignored. Throws {@link DateTimeException}. */
  public static double read(String text, String format) {
    Map<String, String> fields = new HashMap<>();
    int at = 0;
    for (Matcher step = STEP.matcher(format); step.find(); ) {
      String letter = requireNonNullElse(step.group(1), "literal").replace("h", "b");
      Matcher found =
          Pattern.compile(expected(letter, step.group())).matcher(text).region(at, text.length());
      if (!found.lookingAt()) {
        throw new DateTimeException(
            "%s does not fit %s at its character %s"
                .formatted(Refusals.quote(text), step.group(), at + 1));
      }
      at = found.end();
      if (fields.put(letter, found.group().strip()) != null && letter.matches("[a-zA-Z]")) {
        throw new DateTimeException("its format has " + step.group() + " twice");
      }
    }
    return seconds(fields);
  }

  private static String expected(String letter, String step) {
    return switch (letter) {
      case "literal" -> step.equals(" ") ? "" : Pattern.quote(step);
      case "%" -> "%";
      case "b" ->
          Stream.of(Month.values())
              .map(
                  month ->
                      month.name().substring(0, 3)
                          + month.name().substring(3).replaceAll(".", "(?:$0")
                          + ")?".repeat(month.name().length() - 3))
              .collect(Collectors.joining("|", "(?i) *(?:", ")"));
      case "d", "H", "m", "M", "S", "y" -> " *\\d{1,2}";
      case "Y" -> " *\\d{1,4}";
      case "z" -> " *(?:Z|[+-]\\d\\d:?\\d\\d)";
      default -> throw new DateTimeException("its format has the unknown part " + step);
    };
  }

  private static double seconds(Map<String, String> fields) {
    ToIntBiFunction<String, Integer> field =
        (letter, absent) ->
            fields.containsKey(letter) ? Integer.parseInt(fields.get(letter)) : absent;
    int year = field.applyAsInt("y", 70);
    String named = fields.getOrDefault("b", "").toUpperCase(Locale.ROOT);
    int month =
        Stream.of(Month.values())
            .filter(each -> each.name().startsWith(named))
            .findFirst()
            .orElseThrow()
            .getValue();
    int second = field.applyAsInt("S", 0);
    int leap = second == 60 ? 1 : 0;
    return leap
        + LocalDateTime.of(
                field.applyAsInt("Y", year + (year >= 69 ? 1900 : 2000)),
                field.applyAsInt("m", month),
                field.applyAsInt("d", 1),
                field.applyAsInt("H", 0),
                field.applyAsInt("M", 0),
                second - leap)
            .toEpochSecond(ZoneOffset.of(fields.getOrDefault("z", "Z")));
  }
}
