package io.solveq.common.internal;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What every process that opens a job's files has to agree on. */
public final class InstanceFiles {
  /**
   * The encoding of each job that release 0.1.0 accepted. Its files are read as they were then,
   * since its solutions are stored by the names that came out of them, however garbled.
   */
  public static final String FIRST_RELEASE_ENCODING = "solveq-0.1.0";

  /**
   * An instance that came inside its request is kept, in UTF-8, as a file with one of these names.
   */
  private static final Set<String> INLINE = Set.of("instance.json", "instance");

  private InstanceFiles() {}

  public static boolean isInline(String name) {
    return INLINE.contains(name);
  }

  /** The name for a user's file, which must not be taken for an inline instance. */
  public static String nameOfUpload(String name) {
    return isInline(name) ? "./" + name : name;
  }

  /** The encoding of one file, given that of its job. Null has it detected. */
  public static @Nullable String encoding(String name, @Nullable String ofJob) {
    return isInline(name) && !FIRST_RELEASE_ENCODING.equals(ofJob) ? null : ofJob;
  }
}
