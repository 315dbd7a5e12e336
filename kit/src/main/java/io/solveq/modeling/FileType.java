package io.solveq.modeling;

import java.util.List;
import java.util.function.Predicate;

/**
 * A type of file that users send. A file has the type that its extension names, unless that type
 * does not recognize its start and another does.
 *
 * @param name in lower case, such as {@code tsplib}
 * @param title as people write it, such as {@code TSPLIB}
 * @param extensions in lower case and without the dot
 * @param recognizer tells from the start of a file whether it is of this type
 */
public record FileType(
    String name, String title, List<String> extensions, Predicate<Start> recognizer) {
  /**
   * The start of an unpacked file.
   *
   * @param lines the first 20, stripped, leaving out blank ones and comments
   * @param bytes the first 256
   */
  public record Start(List<String> lines, byte[] bytes) {}
}
