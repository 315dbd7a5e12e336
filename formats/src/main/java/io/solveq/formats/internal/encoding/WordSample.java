package io.solveq.formats.internal.encoding;

import io.solveq.formats.internal.files.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The distinct words of a file that are not ASCII, with one character for each byte. They are all
 * that tells one encoding from another, and in a table the many numbers would otherwise outweigh
 * them.
 */
record WordSample(List<String> words) {
  private static final int MOST_WORDS = 2000;
  private static final int LONGEST_WORD = 240;

  /** The second byte of a Chinese or Japanese character may be any from here up. */
  private static final int FIRST_WORD_BYTE = 0x40;

  static WordSample of(InputFile file) {
    return file.read(WordSample::read);
  }

  private static WordSample read(InputStream in) throws IOException {
    Set<String> words = new LinkedHashSet<>();
    StringBuilder word = new StringBuilder();
    boolean ascii = true;
    byte[] buffer = new byte[1 << 16];

    for (int n = in.read(buffer); n >= 0 && words.size() < MOST_WORDS; n = in.read(buffer)) {
      for (int i = 0; i < n; i++) {
        int next = buffer[i] & 0xFF;
        if (next < FIRST_WORD_BYTE) {
          if (!ascii) {
            words.add(word.toString());
          }
          word.setLength(0);
          ascii = true;
        } else if (word.length() < LONGEST_WORD) {
          word.append((char) next);
          ascii &= next < 0x80;
        }
      }
    }

    if (!ascii) {
      words.add(word.toString());
    }
    return new WordSample(words.stream().limit(MOST_WORDS).toList());
  }

  static String decode(String word, Charset charset) {
    return new String(word.getBytes(StandardCharsets.ISO_8859_1), charset);
  }

  /** How many of the bytes are not ASCII. */
  long weight() {
    return words.stream().mapToLong(WordSample::weight).sum();
  }

  /** The mean score of the words, each weighted by how many of its bytes are not ASCII. */
  double share(ToDoubleFunction<String> score) {
    double sum = words.stream().mapToDouble(word -> weight(word) * score.applyAsDouble(word)).sum();
    return sum / Math.max(1, weight());
  }

  private static long weight(String word) {
    return word.chars().filter(c -> c >= 0x80).count();
  }
}
