package io.solveq.modeling;

/** A file that a user sent, unpacked and decoded. */
public interface TextFile {
  /** As it was sent, less the extension of its compression. */
  String name();

  /** The whole text, without a byte-order mark. */
  String text();

  /** Whether it has this type, which is one of the model's {@link Model#fileTypes}. */
  default boolean is(FileType type) {
    return false;
  }

  /** Returns an exception to throw, which refuses the file. Lines and columns count from 1. */
  RuntimeException fault(int line, int column, String detail);

  /** Returns an exception to throw, for a file that can be read but is wrong as a whole. */
  default RuntimeException fault(String detail) {
    return fault(1, 1, detail);
  }

  /** Holds a parsed instance to the rules that JSON must pass, and returns it. */
  <T extends Record> T validated(T instance);

  /** Puts a warning on the job. */
  void warn(String detail);
}
