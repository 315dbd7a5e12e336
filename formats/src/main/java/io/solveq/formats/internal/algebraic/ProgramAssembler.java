package io.solveq.formats.internal.algebraic;

import com.carrotsearch.hppc.sorting.IndirectSort;
import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Formula;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Linear;
import io.solveq.program.internal.NamedObjective;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.Rows;
import io.solveq.program.internal.Stage;
import io.solveq.program.internal.algebra.Programs;
import io.solveq.program.internal.algebra.Sum;
import io.solveq.program.internal.rules.Indicator;
import io.solveq.program.internal.rules.Rule;
import io.solveq.program.internal.rules.Sos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Turns a draft into a program. */
final class ProgramAssembler {
  /** Some files have thousands of free rows, and every solution reports every objective. */
  private static final int MOST_REPORTED_ROWS = 20;

  private final FileDraft draft;
  private final Program program = new Program();
  private final int[] starts;
  private final int[] columns;
  private final double[] values;

  private ProgramAssembler(FileDraft draft) {
    this.draft = draft;
    int entries = draft.entryRows.size();
    starts = new int[draft.rowNames.size() + 1];
    columns = new int[entries];
    values = new double[entries];
  }

  static Program assemble(FileDraft draft) {
    ProgramAssembler assembler = new ProgramAssembler(draft);
    assembler.sortByRow();
    assembler.addColumns();
    assembler.addRows();
    draft.sets.forEach(assembler::addSet);
    assembler.addObjectives();
    return assembler.program;
  }

  private void sortByRow() {
    int[] rows = draft.entryRows.buffer;
    for (int i = 0; i < columns.length; i++) {
      starts[rows[i] + 1]++;
    }
    Arrays.setAll(starts, row -> row == 0 ? 0 : starts[row] + starts[row - 1]);
    int[] next = starts.clone();
    for (int i = 0; i < columns.length; i++) {
      int at = next[rows[i]]++;
      columns[at] = draft.entryColumns.buffer[i];
      values[at] = draft.entryValues.buffer[i];
    }
    draft.entryRows.release();
    draft.entryColumns.release();
    draft.entryValues.release();
  }

  private void addColumns() {
    Columns all = program.columns();
    for (int i = 0; i < draft.columnNames.size(); i++) {
      all.add(draft.columnNames, i, draft.kind(i), draft.lower.get(i), draft.upper.get(i));
    }
  }

  private void addRows() {
    BitSet special = new BitSet();
    draft.objectives.keySet().forEach(special::set);
    draft.conditions.keySet().forEach(special::set);
    Arrays.stream(draft.quadratics.keys().toArray()).forEach(special::set);
    Rows rows = program.rows();
    rows.reserve(columns.length);
    for (int row = 0; row < draft.rowNames.size(); row++) {
      if (!special.get(row)) {
        for (int at = starts[row]; at < starts[row + 1]; at++) {
          rows.term(columns[at], values[at]);
        }
        rows.end(draft.rowNames, row, draft.rowLower.get(row), draft.rowUpper.get(row));
      } else if (!draft.objectives.containsKey(row)) {
        addRule(row, draft.rowLower.get(row), draft.rowUpper.get(row));
      }
    }
  }

  private void addRule(int row, double lower, double upper) {
    FileDraft.Condition condition = draft.conditions.get(row);
    if (condition == null) {
      Programs.constrain(program, draft.rowNames.label(row), formula(row, 0), lower, upper);
    } else {
      Rule rule = new Indicator(condition.column(), condition.when(), linear(row, 0), lower, upper);
      program.addRule(draft.rowNames, row, rule);
    }
  }

  private void addSet(FileDraft.OrderedSet set) {
    double[] given = set.weights().toArray();
    int[] order =
        IndirectSort.mergesort(
            0, given.length, (a, b) -> Double.compare(given[a] + 0.0, given[b] + 0.0));
    int[] members = Arrays.stream(order).map(set.columns()::get).toArray();
    double[] weights = Arrays.stream(order).mapToDouble(i -> given[i]).toArray();
    if (IntStream.range(1, weights.length).anyMatch(i -> weights[i] == weights[i - 1])) {
      Arrays.setAll(weights, i -> i + 1);
    }
    if (members.length > 0) {
      Label label = Label.parse(set.name());
      Rule rule = new Sos(set.type(), members, weights);
      program.addRule(member -> label, 0, rule);
    }
  }

  private record Ranked(NamedObjective objective, FileDraft.Rank rank) {}

  private void addObjectives() {
    TreeMap<Double, List<Ranked>> byPriority = new TreeMap<>(Comparator.reverseOrder());
    int reported = 0;
    for (Map.Entry<Integer, FileDraft.ObjectiveRow> entry : draft.objectives.entrySet()) {
      FileDraft.Rank rank = entry.getValue().rank;
      if (rank == null && reported++ >= MOST_REPORTED_ROWS) {
        continue;
      }
      String name = draft.rowNames.name(entry.getKey());
      NamedObjective objective =
          new NamedObjective(name, draft.sense, formula(entry.getKey(), entry.getValue().constant));
      program.objectives().put(name, objective);
      if (rank != null) {
        byPriority
            .computeIfAbsent(rank.priority() + 0.0, unused -> new ArrayList<>())
            .add(new Ranked(objective, rank));
      }
    }
    byPriority.values().forEach(this::addStage);
  }

  /** Objectives of one priority are blended by their weights. */
  private void addStage(List<Ranked> equals) {
    double keep =
        1 - equals.stream().mapToDouble(e -> e.rank().relativeTolerance()).max().orElse(0);
    if (equals.size() == 1 && equals.get(0).rank().weight() == 1) {
      program.stages().add(new Stage(equals.get(0).objective(), keep));
      return;
    }
    Sum blend = new Sum();
    equals.forEach(part -> blend.plus((Linear) part.objective().formula(), part.rank().weight()));
    String name = "priority " + Numbers.format(equals.get(0).rank().priority());
    NamedObjective objective = new NamedObjective(name, draft.sense, blend.linear());
    program.objectives().put(name, objective);
    program.stages().add(new Stage(objective, keep));
  }

  private Formula formula(int row, double constant) {
    Linear linear = linear(row, constant);
    return draft.quadratics.containsKey(row) ? draft.quadratics.get(row).plus(linear) : linear;
  }

  private Linear linear(int row, double constant) {
    return new Linear(
        Arrays.copyOfRange(columns, starts[row], starts[row + 1]),
        Arrays.copyOfRange(values, starts[row], starts[row + 1]),
        constant);
  }
}
