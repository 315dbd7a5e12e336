package io.solveq.formats.internal.encoding;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** The likeliest encoding of a file that has no mark and is not valid UTF-8. */
record EncodingGuess(Charset charset, String label) {
  static final EncodingGuess DAMAGED_UTF_8 = new EncodingGuess(StandardCharsets.UTF_8, "UTF-8");
  private static final EncodingGuess WESTERN = new EncodingGuess(Encoding.WINDOWS, "Windows-1252");

  /** Signs that Western text has beside its words, and that the other code pages seldom give. */
  private static final Pattern WESTERN_GAP =
      Pattern.compile("[_|\\[\\]\\u00A0€£•–—…’´]+|^[«„“‘¿¡°±µ]+|[»“”°²³ºª®™]+$");

  /** Accents stand among plain letters, whereas another script fills whole words. */
  private static final Pattern WESTERN_WORD =
      Pattern.compile("\\p{ASCII}*|[^\\uFFFD]|(?=.*[A-Za-z])(?!.*\\P{ASCII}{4})[\\p{L}&&[^ƒˆ]]+");

  /** What a code page's bytes give where they happen to be valid UTF-8: phonetic and rare signs. */
  private static final Pattern BY_CHANCE =
      Pattern.compile("[\\u0250-\\u02AF\\u0500-\\u052F\\u0700-\\u07FF]");

  private static final Pattern LATIN_WORD = Pattern.compile("(?=.*[A-Za-z])[@-\\u017F\\uFFFD]+");

  /** Fewer bytes than this fit nearly any code page. */
  private static final int LEAST_EVIDENCE = 4;

  /** Letter frequencies only break near ties, since they are unreliable in a few short names. */
  private static final double CONFIDENCE_WEIGHT = 0.25;

  static EncodingGuess of(WordSample sample) {
    double utf8 = sample.share(word -> isUtf8(word) ? 1 : 0);
    if (utf8 >= 0.5) {
      return DAMAGED_UTF_8;
    }
    double western = sample.share(word -> isWestern(word) ? 1 : 0);
    if (western >= 1.0 / 3 || Math.round(sample.weight() * (1 - western)) < LEAST_EVIDENCE) {
      return WESTERN;
    }
    EncodingGuess best = WESTERN;
    double bestScore = 0;
    for (CodePage page : CodePage.values()) {
      double ordinary = page.ordinaryShare(sample);
      double score = ordinary < 0.5 ? 0 : ordinary + CONFIDENCE_WEIGHT * page.confidence(sample);
      if (score > bestScore) {
        best = new EncodingGuess(page.charset(), page.label());
        bestScore = score;
      }
    }
    return best;
  }

  /** A stray byte may stand within a word, if enough valid text stands there with it. */
  private static boolean isUtf8(String word) {
    String text = WordSample.decode(word, StandardCharsets.UTF_8);
    long strays = text.chars().filter(c -> c == 0xFFFD).count();
    long validBytes = word.chars().filter(c -> c >= 0x80).count() - strays;
    return !BY_CHANCE.matcher(text).find()
        && validBytes >= strays * (LATIN_WORD.matcher(text).matches() ? 2 : 4);
  }

  private static boolean isWestern(String word) {
    return WESTERN_GAP
        .splitAsStream(WordSample.decode(word, Encoding.WINDOWS))
        .allMatch(WESTERN_WORD.asMatchPredicate());
  }
}
