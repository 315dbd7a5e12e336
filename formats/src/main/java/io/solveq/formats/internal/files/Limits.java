package io.solveq.formats.internal.files;

import io.solveq.common.internal.input.BadInput;
import java.util.Locale;
import java.util.Map;

/**
 * How much input is accepted. Each limit has a {@code SOLVEQ_MAX_*} variable. The defaults for what
 * is held in memory whole shrink with the heap, so that one request cannot exhaust it.
 *
 * @param documentBytes of one JSON, YAML, table or CP-SAT file
 * @param values keys and values in a document, or cells in an instance's tables
 */
public record Limits(
    long uploadBytes,
    long unpackedBytes,
    long compressionRatio,
    long files,
    long documentBytes,
    long values,
    int nesting,
    long tableRows,
    long variables,
    long constraints,
    long nonzeros) {
  public static final long MEGABYTE = 1 << 20;

  public static final Limits CONFIGURED = from(System.getenv(), Runtime.getRuntime().maxMemory());

  private static final int VAST = Integer.MAX_VALUE;

  /** For files that were accepted: whoever reads them later must not refuse them for their size. */
  public static final Limits NONE =
      new Limits(
          Long.MAX_VALUE,
          Long.MAX_VALUE,
          VAST,
          VAST,
          Long.MAX_VALUE,
          VAST,
          VAST,
          VAST,
          VAST,
          VAST,
          VAST);

  public static Limits from(Map<String, String> environment, long heapBytes) {
    return new Limits(
        setting(environment, "UPLOAD_MB", 512) * MEGABYTE,
        setting(environment, "UNPACKED_MB", 2048) * MEGABYTE,
        setting(environment, "COMPRESSION_RATIO", 250),
        setting(environment, "FILES", 200),
        setting(environment, "DOCUMENT_MB", Math.min(512, heapBytes / MEGABYTE / 8)) * MEGABYTE,
        setting(environment, "VALUES", Math.min(100_000_000, heapBytes / 128)),
        (int) setting(environment, "NESTING", 100),
        setting(environment, "TABLE_ROWS", 2_000_000),
        setting(environment, "VARIABLES", 20_000_000),
        setting(environment, "CONSTRAINTS", 20_000_000),
        setting(environment, "NONZEROS", 200_000_000));
  }

  /** The refusal of a file that is past the limit {@code SOLVEQ_MAX_<setting>}. */
  public static BadInput exceeded(String file, long limit, String what, String setting) {
    String template =
        "%s has more than %,d %s, which is the limit. Send less, or raise SOLVEQ_MAX_%s.";
    String detail = String.format(Locale.ROOT, template, file, limit, what, setting);
    return new BadInput(BadInput.Kind.TOO_LARGE, Refusals.inFile(file, detail));
  }

  /** Refuses a file whose {@code count} of something is past the limit. */
  public static void check(String file, long count, long limit, String what, String setting) {
    if (count > limit) {
      throw exceeded(file, limit, what, setting);
    }
  }

  /** Refuses more than can be held in memory whole. */
  public void checkDocumentSize(String file, long bytes) {
    if (bytes > documentBytes) {
      throw exceeded(file, documentBytes / MEGABYTE, "MB", "DOCUMENT_MB");
    }
  }

  private static long setting(Map<String, String> environment, String name, long fallback) {
    String text = environment.getOrDefault("SOLVEQ_MAX_" + name, "").strip();
    if (text.isEmpty()) {
      return fallback;
    }
    if (!text.matches("[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException(
          "SOLVEQ_MAX_" + name + " is \"" + text + "\", but must be from 1 to 999999999");
    }
    return Long.parseLong(text);
  }
}
