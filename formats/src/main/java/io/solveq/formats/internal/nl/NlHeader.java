package io.solveq.formats.internal.nl;

import io.solveq.formats.internal.algebraic.FileDraft;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Limits;
import io.solveq.formats.internal.files.Refusals;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The counts in an .nl file's first ten lines. Nothing else says which variables are integer: they
 * end each group of variables.
 */
record NlHeader(
    int variables,
    int constraints,
    int objectives,
    int logicalConstraints,
    int nonlinearConstraints,
    int definedVariables,
    long nonzeros,
    BitSet integers,
    BitSet binaries) {
  private static final int BIG_ENDIAN = 2;

  /** What a variable or a constraint takes while the file is checked, with its name. */
  private static final int BYTES_PER_ENTRY = 130;

  static NlHeader read(NlInput in, InputFile file) {
    char encoding = in.letter();
    if (encoding != 'g' && encoding != 'b') {
      throw in.unsupported(
          "this is not an .nl file in text or in binary, which begins with g or b.");
    }
    in.skipLine();
    int[] sizes = counts(in, 3);
    int[] nonlinear = counts(in, 2);
    counts(in, 2);
    int[] curved = counts(in, 3);
    int arithmetic = counts(in, 2)[2];
    int[] discrete = counts(in, 5);
    int[] nonzeros = counts(in, 2);
    counts(in, 2);
    long defined = Arrays.stream(counts(in, 5)).asLongStream().sum();
    checkSize(file, sizes[0], (long) sizes[1] + sizes[5], sizes[2] + defined);
    Limits.check(file.name(), nonzeros[0], file.limits().nonzeros(), "nonzeros", "NONZEROS");

    int linearFrom = Math.max(curved[0], curved[1]);
    int integersFrom = sizes[0] - discrete[1];
    BitSet binaries = new BitSet();
    markLast(in, binaries, linearFrom, integersFrom, discrete[0]);
    BitSet integers = (BitSet) binaries.clone();
    markLast(in, integers, linearFrom, sizes[0], discrete[1]);
    markLast(in, integers, curved[0], linearFrom, discrete[4]);
    markLast(in, integers, curved[2], curved[0], discrete[3]);
    markLast(in, integers, 0, curved[2], discrete[2]);
    if (encoding == 'b') {
      in.goOnInBinary(arithmetic == BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }
    return new NlHeader(
        sizes[0],
        sizes[1],
        sizes[2],
        sizes[5],
        nonlinear[0],
        (int) defined,
        (long) nonzeros[0] + nonzeros[1],
        integers,
        binaries);
  }

  /** Those that older writers leave out are 0. */
  private static int[] counts(NlInput in, int least) {
    int[] counts = new int[6];
    for (int i = 0; i < counts.length && (i < least || in.hasMoreOnLine()); i++) {
      counts[i] = in.below(Integer.MAX_VALUE, "a count in the header");
    }
    in.skipLine();
    return counts;
  }

  private static void checkSize(InputFile file, long variables, long constraints, long others) {
    long entries = variables + constraints + others;
    if (entries > file.size()) {
      throw Refusals.unparseable(
          file.name(),
          "its header counts %s variables, constraints and objectives, but it is cut short. Write the file again."
              .formatted(entries));
    }
    Limits.check(file.name(), variables, file.limits().variables(), "variables", "VARIABLES");
    Limits.check(
        file.name(), constraints, file.limits().constraints(), "constraints", "CONSTRAINTS");
    if (entries * BYTES_PER_ENTRY > Runtime.getRuntime().maxMemory() / 3 * 2) {
      throw FileDraft.tooLargeToCheck(file.name());
    }
  }

  private static void markLast(NlInput in, BitSet marks, int from, int to, int count) {
    if (count > (long) to - from) {
      throw in.fault(
          "the header's counts of nonlinear and integer variables do not fit its count of all.");
    }
    marks.set(to - count, to);
  }
}
