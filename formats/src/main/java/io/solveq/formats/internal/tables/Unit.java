package io.solveq.formats.internal.tables;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a heading has in its brackets, such as "kg" or "EUR per km". Units are only compared, and
 * never converted.
 *
 * @param per what follows the slash of a rate, or nothing
 */
record Unit(String amount, String per) {
  private record Usual(String measures, String name) {}

  /** By what they measure, with the spellings of each unit together. */
  private static final Map<String, Usual> USUAL =
      bySpelling(
          Map.of(
              "mass",
                  "mg milligram, g gram, kg kilo kilogram, t ton tonne, kt, lb lbs pound, oz ounce",
              "time", "s sec second, min minute, h hr hrs hour, d day, wk week, month, yr year",
              "length", "cm, m meter metre, km kilometer kilometre, ft foot feet, mi mile",
              "volume", "ml, l liter litre, hl, m3 cbm, gal gallon",
              "energy", "wh, kwh, mwh, gwh",
              "power", "kw, mw, gw",
              "count", "pc pcs piece unit item each ea, pallet, box, case",
              "money",
                  "eur euro €, usd dollar $, gbp £, chf, cent ct, keur k€ €k, kusd k$ $k, meur m€ €m, musd m$ $m, kgbp k£ £k, mgbp m£ £m"));

  private static final Map<String, String> SPEEDS =
      Map.of("kmh", "km/h", "kph", "km/h", "mph", "mi/h");

  /** Brackets may also hold a remark. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i)\\d{4}|optional|required|max|maximum|minimum|total|available|needed|forecast|planned|actual");

  private static final Pattern MULTIPLE =
      Pattern.compile("(in)?(1?0{3,}|hundred|thousand|(m|b|tr)?illion)s?(of)?");
  private static final Pattern SCALE =
      Pattern.compile(
          "(?i)%|^(k|ct|cents?)\\b|(per |/ ?)100|(?<![2-9])000|hundred|thousand|illion");
  private static final Pattern NOT_OF_A_NAME = Pattern.compile("[^\\p{L}\\p{N}\\p{Sc}]+");

  /** "t" is short for too many words. */
  private static final int SHORTEST_ABBREVIATION = 3;

  static Unit of(String text) {
    String[] parts =
        SPEEDS
            .getOrDefault(text.toLowerCase(Locale.ROOT), text)
            .replaceFirst("(?i)^(max|total)\\.? ", "")
            .split("(?i)/|(^| )per ", 2);
    return REMARK.matcher(text).matches()
        ? new Unit("", "")
        : new Unit(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
  }

  /** Whether the text says that its numbers stand for larger or smaller ones. */
  static boolean isScaled(String text) {
    return SCALE.matcher(text).find();
  }

  /** What the amount measures, if its unit is a usual one, or a multiple such as "$000". */
  @Nullable String measures() {
    Usual usual = usual(MULTIPLE.matcher(key(amount)).replaceAll(""));
    return usual == null ? null : usual.measures();
  }

  /** Whether both are spelled alike, or are one usual unit. */
  static boolean isSame(String unit, String other) {
    Usual usual = usual(key(unit));
    return key(unit).equals(key(other)) || (usual != null && usual.equals(usual(key(other))));
  }

  /** Short of being the same, one may abbreviate the other, or say more: "min after midnight". */
  static boolean isAlike(String unit, String other) {
    Unit one = of(unit);
    Unit two = of(other);
    return one.per.isEmpty() || two.per.isEmpty()
        ? areWordsAlike(one.amount, two.amount)
        : areWordsAlike(one.amount, two.amount) && areWordsAlike(one.per, two.per);
  }

  private static boolean areWordsAlike(String unit, String other) {
    String one = key(unit);
    String two = key(other);
    if (usual(one) != null && usual(two) != null) {
      return isSame(one, two);
    } else if (MULTIPLE.matcher(one).find() || MULTIPLE.matcher(two).find()) {
      return one.equals(two);
    }
    return Words.singular(one).equals(Words.singular(two))
        || isSame(unit, other.split(" ", 2)[0])
        || isSame(other, unit.split(" ", 2)[0])
        || (Math.min(one.length(), two.length()) >= SHORTEST_ABBREVIATION
            && (one.startsWith(two) || two.startsWith(one)));
  }

  /** "m³" is "m3". */
  private static String key(String unit) {
    String plain = Normalizer.normalize(unit, Normalizer.Form.NFKC);
    return NOT_OF_A_NAME.matcher(plain).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static @Nullable Usual usual(String key) {
    // "ms" is no plural of "m".
    return USUAL.get(USUAL.containsKey(key) || key.length() < 3 ? key : Words.singular(key));
  }

  private static Map<String, Usual> bySpelling(Map<String, String> units) {
    Map<String, Usual> all = new HashMap<>();
    units.forEach(
        (measures, list) -> {
          for (String unit : list.split(", ", -1)) {
            List.of(unit.split(" ")).forEach(name -> all.put(name, new Usual(measures, unit)));
          }
        });
    return Map.copyOf(all);
  }
}
