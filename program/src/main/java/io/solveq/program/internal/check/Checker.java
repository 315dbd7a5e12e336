package io.solveq.program.internal.check;

import io.solveq.program.internal.Columns;
import io.solveq.program.internal.Label;
import io.solveq.program.internal.Program;
import io.solveq.program.internal.rules.AuthorsRule;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.Sos;
import io.solveq.program.internal.rules.UploadedCpModel;
import io.solveq.program.internal.text.ProgramText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tests values against a program in plain Java. It shares no code with any back end. */
public final class Checker {

  /** The tolerance of a bound is absolute up to this size, and grows with it from there. */
  private static final double LARGE_BOUND = 1000;

  private final Program program;
  private final Tolerances tolerances;
  private final int mostListed;
  private final double[] values;
  private final List<Breach> breaches = new ArrayList<>();
  private int breachCount;
  private double maxViolation;
  private double maxIntegralityViolation;

  private Checker(Program program, double[] given, Tolerances tolerances, int mostListed) {
    if (given.length < program.columns().size()) {
      throw new IllegalArgumentException(
          given.length + " values were given for " + program.columns().size() + " variables");
    }
    this.program = program;
    this.tolerances = tolerances;
    this.mostListed = mostListed;
    this.values = Arrays.copyOf(given, program.columns().size());
  }

  /** Values beyond the program's columns are ignored, and the given array is left as it is. */
  public static Verdict check(
      Program program, double[] values, Tolerances tolerances, int mostListed) {
    return new Checker(program, values, tolerances, mostListed).run();
  }

  private Verdict run() {
    Candidate candidate = new Candidate(program.columns(), values, tolerances);
    for (NamedRule named : program.rules()) {
      if (named.rule() instanceof Sos set) {
        zeroStrayMembers(set, set.miss(candidate));
      }
    }
    for (int column = 0; column < values.length; column++) {
      roundIfInteger(column);
      moveOntoBounds(column);
    }
    for (int row = 0; row < program.rows().size(); row++) {
      Activity activity = Activity.ofRow(program, row, values);
      weigh(
          Breach.Kind.ROW,
          row,
          activity.outside(program.rows().lower(row), program.rows().upper(row)));
    }
    for (int rule = 0; rule < program.rules().size(); rule++) {
      NamedRule named = program.rules().get(rule);
      if (named.rule() instanceof UploadedCpModel model) {
        recordEach(rule, model.broken().apply(values));
      } else if (!(named.rule() instanceof AuthorsRule)) {
        weigh(Breach.Kind.RULE, rule, named.rule().miss(candidate));
      }
    }
    for (int rule = 0; rule < program.rules().size() && breachCount == 0; rule++) {
      if (program.rules().get(rule).rule() instanceof AuthorsRule own) {
        recordEach(
            rule, own.review().apply(candidate).stream().map(AuthorsRule.Objection::text).toList());
      }
    }
    return new Verdict(
        values, List.copyOf(breaches), breachCount, maxViolation, maxIntegralityViolation);
  }

  private void recordEach(int rule, List<String> faults) {
    for (String fault : faults) {
      if (breachCount++ < mostListed) {
        breaches.add(
            new Breach(Breach.Kind.RULE, rule, program.rules().get(rule).label(), fault, 1));
      }
    }
  }

  private void roundIfInteger(int column) {
    if (program.columns().kind(column).isInteger() && Double.isFinite(values[column])) {
      double whole = Math.rint(values[column]);
      double distance = Math.abs(values[column] - whole);
      if (distance <= tolerances.integrality()) {
        values[column] = whole;
        maxIntegralityViolation = Math.max(maxIntegralityViolation, distance);
      } else {
        record(Breach.Kind.INTEGRALITY, column, distance);
      }
    }
    // Turns -0.0 into 0.0, which is what people expect to read.
    values[column] += 0.0;
  }

  private void zeroStrayMembers(Sos set, Miss miss) {
    if (miss.amount() > 0 && tolerances.allow(miss)) {
      maxViolation = Math.max(maxViolation, miss.amount());
      for (int member : set.columns()) {
        values[member] = Math.abs(values[member]) <= miss.amount() ? 0 : values[member];
      }
    }
  }

  /** Left where it is, a value just past its bound could be multiplied into a real violation. */
  private void moveOntoBounds(int column) {
    Columns columns = program.columns();
    double value = values[column];
    double nearest = Math.max(columns.lower(column), Math.min(columns.upper(column), value));
    double distance =
        Double.isFinite(value)
            ? Math.max(0, Math.max(columns.lower(column) - value, value - columns.upper(column)))
            : Double.POSITIVE_INFINITY;
    if (columns.kind(column).isSemi() && Math.abs(value) < distance) {
      nearest = 0;
      distance = Math.abs(value);
    }
    boolean whole = columns.kind(column).isInteger();
    Miss miss = new Miss(distance, whole ? 1 : Math.max(1, Math.abs(nearest) / LARGE_BOUND), 0);
    weigh(Breach.Kind.BOUND, column, miss);
    if (!whole && tolerances.allow(miss)) {
      values[column] = nearest + 0.0;
    }
  }

  private void weigh(Breach.Kind kind, int index, Miss miss) {
    if (tolerances.allow(miss)) {
      maxViolation = Math.max(maxViolation, miss.amount());
    } else {
      record(kind, index, miss.amount());
    }
  }

  private void record(Breach.Kind kind, int index, double amount) {
    if (breachCount++ >= mostListed) {
      return;
    }
    ProgramText text = new ProgramText(program);
    int constraint = kind == Breach.Kind.RULE ? program.rows().size() + index : index;
    boolean ofColumn = kind == Breach.Kind.BOUND || kind == Breach.Kind.INTEGRALITY;
    Label label = ofColumn ? program.columns().label(index) : program.constraintLabel(constraint);
    String written =
        switch (kind) {
          case BOUND -> text.bounds(index);
          case INTEGRALITY -> label.name() + " is a whole number";
          case ROW, RULE -> text.constraint(constraint);
        };
    breaches.add(new Breach(kind, index, label, written, amount));
  }
}
