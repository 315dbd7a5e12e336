package io.solveq.formats.internal.nl;

import com.carrotsearch.hppc.IntDoubleHashMap;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.program.internal.Linear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an .nl file's segments have said. One that only checks the file keeps no linear terms of
 * rows.
 */
final class NlDraft {
  static final int ABSENT = -1;

  final InputFile file;
  final NlHeader header;
  final NlExpressions expressions;
  final List<String> warnings = new ArrayList<>();
  final Limited variables;
  final Limited constraints;

  /** Constraints, then logical constraints, then objectives, as a .row file lists them. */
  final int[] roots;

  final @Nullable Linear[] linearParts;
  final BitSet maximized = new BitSet();

  /** In the file's order, in which each comes after those that it uses. */
  final Map<Integer, Definition> definitions = new LinkedHashMap<>();

  final IntDoubleHashMap start = new IntDoubleHashMap();
  final IntDoubleHashMap setNumbers = new IntDoubleHashMap();
  final IntDoubleHashMap setWeights = new IntDoubleHashMap();

  record Limited(double[] lower, double[] upper) {}

  record Definition(Linear linear, int root) {}

  NlDraft(InputFile file, NlHeader header) {
    this.file = file;
    this.header = header;
    expressions = new NlExpressions(file);
    variables = new Limited(new double[header.variables()], new double[header.variables()]);
    constraints = new Limited(new double[header.constraints()], new double[header.constraints()]);
    roots = new int[firstObjective() + header.objectives()];
    Arrays.fill(roots, ABSENT);
    linearParts = new Linear[roots.length];
  }

  int firstObjective() {
    return header.constraints() + header.logicalConstraints();
  }
}
