package io.solveq.program.internal;

import com.carrotsearch.hppc.IntDoubleHashMap;
import io.solveq.program.internal.rules.Bounded;
import io.solveq.program.internal.rules.NamedRule;
import io.solveq.program.internal.rules.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A formulation as solvers, the checker and the file formats see it: solver-neutral, in primitive
 * arrays, and open to additions, so that it can be solved again without a rebuild.
 */
public final class Program {
  private final Columns columns = new Columns();
  private final Rows rows = new Rows();
  private final List<NamedRule> rules = new ArrayList<>();
  private final Map<String, NamedObjective> objectives = new LinkedHashMap<>();
  private final Map<String, Formula> expressions = new LinkedHashMap<>();
  private final List<Stage> stages = new ArrayList<>();
  private final IntDoubleHashMap hints = new IntDoubleHashMap();
  private final Set<String> impliedFamilies = new HashSet<>();

  private final Map<Label, Label> wholes = new HashMap<>();

  /** For each constraint that is a further part of another, that one. They are waived together. */
  public Map<Label, Label> wholes() {
    return wholes;
  }

  /** Those that follow from the other constraints, and so may not hold once any is waived. */
  public Set<String> impliedFamilies() {
    return impliedFamilies;
  }

  public Columns columns() {
    return columns;
  }

  public Rows rows() {
    return rows;
  }

  public List<NamedRule> rules() {
    return rules;
  }

  /** Every named objective, optimized or not. Each is evaluated in every solution. */
  public Map<String, NamedObjective> objectives() {
    return objectives;
  }

  /** Named expressions, which every solution reports. */
  public Map<String, Formula> expressions() {
    return expressions;
  }

  /** What to optimize, in order. With none, any feasible point will do. */
  public List<Stage> stages() {
    return stages;
  }

  /** The author's suggested values, by column. */
  public IntDoubleHashMap hints() {
    return hints;
  }

  /** The count of its rows and rules, which are numbered together, rows first. */
  public int constraintCount() {
    return rows.size() + rules.size();
  }

  /** A rule, or a row in the form of one. */
  public Rule constraint(int index) {
    return index < rows.size()
        ? new Bounded(rows.body(index), rows.lower(index), rows.upper(index))
        : rules.get(index - rows.size()).rule();
  }

  public Label constraintLabel(int index) {
    return index < rows.size() ? rows.label(index) : rules.get(index - rows.size()).label();
  }

  public void addRule(Names names, int member, Rule rule) {
    rules.add(new NamedRule(names, member, rule));
  }

  /** The count of its variables, nonzeros and rules. */
  public long size() {
    return (long) columns.size() + rows.nonzeros() + rules.size();
  }

  public Program withColumnsOnly() {
    Program copy = new Program();
    copy.columns.copyFrom(columns);
    return copy;
  }

  public Program copy() {
    Program copy = withColumnsOnly();
    copy.rows.copyFrom(rows);
    copy.rules.addAll(rules);
    copy.objectives.putAll(objectives);
    copy.expressions.putAll(expressions);
    copy.stages.addAll(stages);
    copy.hints.putAll(hints);
    copy.impliedFamilies.addAll(impliedFamilies);
    copy.wholes.putAll(wholes);
    return copy;
  }
}
