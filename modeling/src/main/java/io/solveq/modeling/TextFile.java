package io.solveq.modeling;

/** A file that a user sent, unpacked and decoded. */
public interface TextFile {
  String name();

  String text();

  /** Returns an exception to throw, which refuses the file. Lines and columns count from 1. */
  RuntimeException fault(int line, int column, String detail);

  /** Holds a parsed instance to the rules that JSON must pass, and returns it. */
  <T extends Record> T validated(T instance);

  /** Puts a warning on the job. */
  void warn(String detail);
}
