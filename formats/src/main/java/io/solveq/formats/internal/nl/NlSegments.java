package io.solveq.formats.internal.nl;

import com.carrotsearch.hppc.IntDoubleHashMap;
import io.solveq.formats.internal.algebraic.Numbers;
import io.solveq.formats.internal.files.InputFile;
import io.solveq.formats.internal.files.Refusals;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.algebra.Programs;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * Reads the segments of an .nl file. It has no end mark, so each count in its header is held
 * against them.
 */
final class NlSegments {
  /**
   * Results of an earlier solve that a tool sends back, and AMPL's notes on piecewise-linear terms
   * that it has also written out as constraints.
   */
  private static final Set<String> IDLE_SUFFIXES =
      Set.of("sstatus", "rc", "slack", "bestbound", "sos", "sosref");

  private final NlInput in;
  private final NlHeader header;
  private final NlDraft draft;
  private final boolean keepsTerms;
  private final int[] lastListedIn;
  private final Set<Character> seen = new HashSet<>();
  private long nonzeros;
  private int lists;

  private NlSegments(NlInput in, InputFile file, boolean keepsTerms) {
    this.in = in;
    this.keepsTerms = keepsTerms;
    header = NlHeader.read(in, file);
    draft = new NlDraft(file, header);
    lastListedIn = new int[header.variables() + header.definedVariables()];
  }

  static NlDraft read(InputFile file, boolean keepsTerms) {
    return file.read(
        stream -> new NlSegments(new NlInput(file.name(), stream), file, keepsTerms).all());
  }

  private NlDraft all() {
    while (in.hasSegment()) {
      segment(in.letter());
    }
    boolean whole =
        (header.variables() == 0 || seen.contains('b'))
            && (header.constraints() == 0 || seen.contains('r'))
            && nonzeros == header.nonzeros()
            && draft.definitions.size() == header.definedVariables()
            && IntStream.range(0, draft.roots.length)
                .filter(row -> row < header.nonlinearConstraints() || row >= header.constraints())
                .allMatch(row -> draft.roots[row] != NlDraft.ABSENT);
    if (!whole) {
      throw in.fault(
          "the file ends, but does not hold what its header counts. It may be cut short.");
    }
    if (header.objectives() > 1) {
      draft.warnings.add(
          "%s has %s objectives. The first is solved, as AMPL's solvers do. Others that are linear are reported, and changes can choose them."
              .formatted(draft.file.name(), header.objectives()));
    }
    return draft;
  }

  private void segment(char letter) {
    switch (letter) {
      case 'C' -> expression(constraint());
      case 'L' ->
          expression(
              header.constraints()
                  + in.below(header.logicalConstraints(), "a logical constraint's index"));
      case 'O' -> {
        int row = objective();
        draft.maximized.set(row, in.below(2, "an objective's sense") == 1);
        expression(row);
      }
      case 'V' -> definition();
      case 'J' -> linearPart(constraint());
      case 'G' -> linearPart(objective());
      case 'b' -> limits(letter, draft.variables);
      case 'r' -> limits(letter, draft.constraints);
      case 'x' -> pairs(count(), header.variables(), in::finite, draft.start);
      case 'd' -> pairs(count(), header.constraints(), in::number, new IntDoubleHashMap());
      case 'k' -> {
        // It counts all variables but the last, which is -1 in a model with none.
        int columns = in.whole();
        in.endLine();
        for (int left = columns; left > 0; left--) {
          count();
        }
      }
      case 'S' -> suffix();
      case 'F' -> {
        IntStream.range(0, 3).forEach(unused -> in.whole());
        throw in.unsupported(
            "the model calls the imported function %s, which Solveq cannot run. Write it out as an expression."
                .formatted(Refusals.quote(in.name())));
      }
      default -> throw in.fault(Refusals.quote(String.valueOf(letter)) + " begins no segment.");
    }
  }

  private int constraint() {
    return in.below(header.constraints(), "a constraint's index");
  }

  private int objective() {
    return draft.firstObjective() + in.below(header.objectives(), "an objective's index");
  }

  /** The last item of its line. */
  private int count() {
    int count = in.below(Integer.MAX_VALUE, "a count");
    in.endLine();
    return count;
  }

  private void once(boolean isNew) {
    if (!isNew) {
      throw in.fault("this was given before.");
    }
  }

  private void expression(int row) {
    once(draft.roots[row] == NlDraft.ABSENT);
    in.endLine();
    draft.roots[row] = draft.expressions.read(in, this::variable);
  }

  private int variable() {
    int index = in.below(header.variables() + header.definedVariables(), "a variable's index");
    if (index >= header.variables() && !draft.definitions.containsKey(index)) {
      throw in.fault("the variable " + index + " is used before it is defined.");
    }
    return index;
  }

  private void definition() {
    int index =
        in.below(header.variables() + header.definedVariables(), "a defined variable's index");
    once(index >= header.variables() && !draft.definitions.containsKey(index));
    int count = in.below(header.variables() + header.definedVariables() + 1, "a count of terms");
    in.whole();
    in.endLine();
    Linear linear = terms(count, this::variable);
    draft.definitions.put(
        index, new NlDraft.Definition(linear, draft.expressions.read(in, this::variable)));
  }

  private void linearPart(int row) {
    once(draft.linearParts[row] == null);
    int count = in.below(header.variables() + 1, "a count of terms");
    in.endLine();
    nonzeros += count;
    Linear linear = terms(count, () -> in.below(header.variables(), "a variable's index"));
    draft.linearParts[row] = keepsTerms ? linear : Linear.ZERO;
  }

  /** Leaves out the zeros that mark a nonlinear variable. */
  private Linear terms(int count, IntSupplier variable) {
    lists++;
    int[] columns = new int[count];
    double[] coefficients = new double[count];
    int kept = 0;
    for (int i = 0; i < count; i++) {
      columns[kept] = variable.getAsInt();
      once(lastListedIn[columns[kept]] != lists);
      lastListedIn[columns[kept]] = lists;
      coefficients[kept] = in.finite();
      kept += coefficients[kept] == 0 ? 0 : 1;
      in.endLine();
    }
    return new Linear(Arrays.copyOf(columns, kept), Arrays.copyOf(coefficients, kept), 0);
  }

  private void limits(char segment, NlDraft.Limited limited) {
    once(seen.add(segment));
    in.endLine();
    for (int i = 0; i < limited.lower().length; i++) {
      char kind = in.letter();
      if (kind == '5') {
        throw in.unsupported(
            "the model has a complementarity constraint, which no solver here takes. Write it with a binary variable, or as an ordered set.");
      } else if (kind < '0' || kind > '4') {
        throw in.fault(Refusals.quote(String.valueOf(kind)) + " is no kind of bound.");
      }
      double lower = kind == '1' || kind == '3' ? -Programs.INFINITY : Numbers.asBound(in.number());
      double upper =
          kind == '4' ? lower : kind <= '1' ? Numbers.asBound(in.number()) : Programs.INFINITY;
      if (lower == Programs.INFINITY || upper == -Programs.INFINITY) {
        throw in.unsupported(
            "%s %s must be infinite, since a limit from 1e20 counts as that. Give it a smaller one."
                .formatted(segment == 'b' ? "variable" : "constraint", i + 1));
      }
      limited.lower()[i] = lower;
      limited.upper()[i] = upper;
      in.endLine();
    }
  }

  private void suffix() {
    int kind = in.below(1 << 8, "a suffix's kind");
    int count = in.below(Integer.MAX_VALUE, "a count");
    String name = in.name();
    boolean ordersVariables = (kind & 3) == 0 && (name.equals("sosno") || name.equals("ref"));
    if (!ordersVariables && !IDLE_SUFFIXES.contains(name) && count > 0) {
      throw in.unsupported(
          "the model has the suffix %s, which Solveq cannot honour. Remove it, or keep it local."
              .formatted(Refusals.quote(name)));
    }
    in.endLine();
    pairs(
        count,
        ordersVariables ? header.variables() : Integer.MAX_VALUE,
        (kind & 4) == 0 ? in::whole : in::finite,
        !ordersVariables
            ? new IntDoubleHashMap()
            : name.equals("ref") ? draft.setWeights : draft.setNumbers);
  }

  private void pairs(int count, int indices, DoubleSupplier value, IntDoubleHashMap into) {
    for (int i = 0; i < count; i++) {
      int index = in.below(indices, "an index");
      once(!into.containsKey(index));
      into.put(index, value.getAsDouble());
      in.endLine();
    }
  }
}
