package io.solveq.program.internal.rules;

import io.solveq.program.internal.Linear;
import io.solveq.program.internal.check.Candidate;
import io.solveq.program.internal.check.Miss;
import io.solveq.program.internal.text.ProgramText;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** At every time, the demands of the spans under way fit the capacity. */
public record Cumulative(List<Span> spans, List<Linear> demands, Linear capacity) implements Rule {

  @Override
  public void forEachColumn(IntConsumer action) {
    spans.forEach(span -> span.forEachColumn(action));
    demands.forEach(demand -> demand.forEachColumn(action));
    capacity.forEachColumn(action);
  }

  /** The highest overload, or the most negative size. */
  @Override
  public Miss miss(Candidate candidate) {
    double miss = 0;
    TreeMap<Double, Double> changes = new TreeMap<>();
    for (int i = 0; i < spans.size(); i++) {
      Span.Placed span = spans.get(i).place(candidate).orElse(new Span.Placed(0, 0));
      double end = span.end() - candidate.tolerances().feasibility();
      miss = Math.max(miss, -span.size());
      if (end > span.start()) {
        changes.merge(span.start(), candidate.valueOf(demands.get(i)), Double::sum);
        changes.merge(end, -candidate.valueOf(demands.get(i)), Double::sum);
      }
    }
    double load = 0;
    double peak = 0;
    for (double change : changes.values()) {
      load += change;
      peak = Math.max(peak, load);
    }
    return Miss.by(Math.max(miss, peak - candidate.valueOf(capacity)));
  }

  @Override
  public String text(ProgramText text) {
    IntFunction<String> use =
        i -> text.formula(demands.get(i)) + " during " + spans.get(i).text(text);
    return ProgramText.call("cumulative", spans.size(), use) + " <= " + text.formula(capacity);
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.visit(this);
  }
}
