package io.solveq.formats.internal.algebraic;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Program;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Distinct names that a format allows. A name that it allows already is never changed. */
public final class ExportNames {
  /** Begins a comment that gives a written name, and then the true name as a JSON string. */
  public static final String RENAMED = "renamed ";

  /** A comment that continues a long true name. */
  public static final String CONTINUED = "continued ";

  /** CBC cannot read names that are longer, nor long comments. */
  private static final int LONGEST_NAME = 90;

  private static final int LONGEST_PIECE = 100;

  private final List<String> originals;
  private final String[] written;

  ExportNames(List<String> originals, Spelling spelling) {
    this.originals = originals;
    written = new String[originals.size()];
    Set<String> taken = new HashSet<>();
    BitSet changed = new BitSet();
    for (int i = 0; i < written.length; i++) {
      written[i] = shorten(spelling.nearest(originals.get(i)));
      changed.set(i, !written[i].equals(originals.get(i)) || !taken.add(written[i]));
    }
    for (int i = changed.nextSetBit(0); i >= 0; i = changed.nextSetBit(i + 1)) {
      String stem = written[i];
      for (int suffix = i; !taken.add(written[i]); suffix++) {
        written[i] = stem + "~" + suffix;
      }
    }
  }

  public static ExportNames ofColumns(Program program, Spelling spelling) {
    Columns columns = program.columns();
    return new ExportNames(
        IntStream.range(0, columns.size()).mapToObj(i -> columns.label(i).name()).toList(),
        spelling);
  }

  public String get(int index) {
    return written[index];
  }

  public void writeMap(Writer out, String commentMark) throws IOException {
    for (int i = 0; i < written.length; i++) {
      String original = originals.get(i);
      if (written[i].equals(original)) {
        continue;
      }
      int from = 0;
      do {
        int to = Math.min(original.length(), from + LONGEST_PIECE);
        to += to < original.length() && Character.isLowSurrogate(original.charAt(to)) ? 1 : 0;
        out.write(commentMark + " " + (from == 0 ? RENAMED : CONTINUED) + written[i] + " \"");
        String piece = original.substring(from, to);
        out.write(
            new String(JsonStringEncoder.getInstance().quoteAsString(piece))
                .replace("\177", "\\u007F"));
        out.write("\"\n");
        from = to;
      } while (from < original.length());
    }
  }

  private static String shorten(String name) {
    String kept = name.substring(0, Math.min(name.length(), LONGEST_NAME));
    while (kept.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME
        || Character.isHighSurrogate(kept.charAt(kept.length() - 1))) {
      kept = kept.substring(0, kept.length() - 1);
    }
    return kept;
  }
}
