package io.solveq.formats.internal.encoding;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.prober.Big5Prober;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.EUCJPProber;
import org.mozilla.universalchardet.prober.EUCKRProber;
import org.mozilla.universalchardet.prober.GB18030Prober;
import org.mozilla.universalchardet.prober.SJISProber;
import org.mozilla.universalchardet.prober.SingleByteCharsetProber;
import org.mozilla.universalchardet.prober.sequence.Ibm866Model;
import org.mozilla.universalchardet.prober.sequence.Koi8rModel;
import org.mozilla.universalchardet.prober.sequence.Win1251Model;

/**
 * The code pages that are detected, other than the Western one. A few short names are too little
 * for the library's statistics alone, so each is also judged by whether it gives ordinary words.
 */
enum CodePage {
  // In a tie the earlier one wins. Korean's common bytes are a subset of Chinese's, so it is first.
  WINDOWS_1251("Windows-1251", () -> new SingleByteCharsetProber(new Win1251Model())),
  EUC_KR("EUC-KR", EUCKRProber::new, "[\\xA1\\xA3\\xB0-\\xC8][\\xA1-\\xFE]"),
  GBK("GBK", GB18030Prober::new, "[\\xA1\\xA3\\xB0-\\xD7][\\xA1-\\xFE]"),
  SHIFT_JIS("Shift_JIS", SJISProber::new, "[\\x81-\\x83\\x87-\\x98][\\x40-\\xFC]"),
  BIG5("Big5", Big5Prober::new, "[\\xA1\\xA4-\\xC6][\\x40-\\x7E\\xA1-\\xFE]"),
  EUC_JP("EUC-JP", EUCJPProber::new, "[\\xA1\\xA3-\\xA5\\xB0-\\xCF][\\xA1-\\xFE]"),
  KOI8_R("KOI8-R", () -> new SingleByteCharsetProber(new Koi8rModel())),
  CP866("CP866", () -> new SingleByteCharsetProber(new Ibm866Model()));

  private static final Pattern CYRILLIC_WORD =
      Pattern.compile("[«„“№]?([А-ЯЁІЇЄҐЎЈЉЊЋЂЏ]++|[А-ЯЁІЇЄҐЎЈЉЊЋЂЏ]?[а-яёіїєґўјљњћђџ’]++)?[»“”]?");
  private static final Pattern CYRILLIC_GAP = Pattern.compile("[_|\\[\\]\\u00A0–—]");
  private static final Pattern DOUBLE_BYTE = Pattern.compile("(?s)[\\x80-\\xFF].?");

  /** The library gives no verdict on less than a few hundred characters, so a sample repeats. */
  private static final int PROBED_BYTES = 1 << 10;

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // A constructor reference has no state.
  private final Supplier<CharsetProber> probers;

  private final @Nullable Pattern everyday;

  CodePage(String label, Supplier<CharsetProber> probers) {
    this.label = label;
    this.probers = probers;
    this.everyday = null;
  }

  /**
   * @param everyday the bytes of punctuation and of the characters that its standard ranks first
   */
  CodePage(String label, Supplier<CharsetProber> probers, String everyday) {
    this.label = label;
    this.probers = probers;
    this.everyday = Pattern.compile(everyday);
  }

  /** Its usual name, which a request may give. */
  String label() {
    return label;
  }

  Charset charset() {
    return Charset.forName(EncodingNames.canonical(label));
  }

  /** The share of the sample, from 0 to 1, that is ordinary text in this code page. */
  double ordinaryShare(WordSample sample) {
    Charset charset = charset();
    Pattern common = everyday;
    return common == null
        ? sample.share(word -> isCyrillic(WordSample.decode(word, charset)) ? 1 : 0)
        : sample.share(word -> shareOf(common, word));
  }

  private static double shareOf(Pattern common, String word) {
    Stream<String> characters = DOUBLE_BYTE.matcher(word).results().map(MatchResult::group);
    return characters.mapToInt(pair -> common.matcher(pair).matches() ? 1 : 0).average().orElse(0);
  }

  /** How well the frequencies of the sample's characters fit the language, from 0 to 1. */
  double confidence(WordSample sample) {
    String words = String.join(" ", sample.words()) + " ";
    String repeated = words.repeat(1 + PROBED_BYTES / words.length());
    // The library's Cyrillic statistics know only small letters.
    byte[] bytes =
        everyday == null
            ? WordSample.decode(repeated, charset()).toLowerCase(Locale.ROOT).getBytes(charset())
            : repeated.getBytes(StandardCharsets.ISO_8859_1);
    CharsetProber prober = probers.get();
    prober.handleData(bytes, 0, bytes.length);
    return Math.max(0, Math.min(1, prober.getConfidence()));
  }

  private static boolean isCyrillic(String word) {
    return CYRILLIC_GAP
        .splitAsStream(word)
        .allMatch(part -> part.matches("\\p{ASCII}*") || CYRILLIC_WORD.matcher(part).matches());
  }
}
