package io.solveq.modeling.internal.check;

import io.solveq.modeling.internal.program.Columns;
import io.solveq.modeling.internal.program.Formula;
import io.solveq.modeling.internal.program.Linear;
import io.solveq.modeling.internal.program.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Measures how far values are from keeping each kind of rule. */
final class RuleMisses {
  private final Columns columns;
  private final double[] values;
  private final Tolerances tolerances;

  RuleMisses(Columns columns, double[] values, Tolerances tolerances) {
    this.columns = columns;
    this.values = values;
    this.tolerances = tolerances;
  }

  Miss of(Rule rule) {
    if (rule instanceof Rule.Bounded bounded) {
      return outside(bounded.body(), bounded.lower(), bounded.upper());
    } else if (rule instanceof Rule.Indicator indicator) {
      return isSet(indicator.column()) == indicator.when()
          ? outside(indicator.body(), indicator.lower(), indicator.upper())
          : Miss.NONE;
    } else if (rule instanceof Rule.Sos sos) {
      return Miss.by(outsideBestWindow(sos));
    } else if (rule instanceof Rule.AllDifferent different) {
      return Miss.by(repeats(different));
    } else if (rule instanceof Rule.Circuit circuit) {
      return Miss.by(nodesOffTour(circuit));
    } else if (rule instanceof Rule.NoOverlap noOverlap) {
      return Miss.by(Math.max(negativeSize(noOverlap.spans()), overlap(noOverlap.spans())));
    } else if (rule instanceof Rule.Cumulative cumulative) {
      return Miss.by(Math.max(negativeSize(cumulative.spans()), overload(cumulative)));
    } else if (rule instanceof Rule.Division division) {
      double numerator = at(division.numerator());
      double denominator = at(division.denominator());
      return differs(division.result(), (numerator - numerator % denominator) / denominator);
    }
    Rule.Remainder remainder = (Rule.Remainder) rule;
    return differs(remainder.result(), at(remainder.numerator()) % at(remainder.denominator()));
  }

  private double at(Formula formula) {
    return formula.evaluate(values);
  }

  private boolean isSet(int column) {
    return values[column] > 0.5;
  }

  private Miss differs(Linear result, double expected) {
    return Miss.by(
        Double.isFinite(expected) ? Math.abs(at(result) - expected) : Double.POSITIVE_INFINITY);
  }

  private Miss outside(Formula body, double lower, double upper) {
    return Activity.of(columns, body, values).outside(lower, upper);
  }

  /** The largest member that would have to be 0, when the best one or two neighbours may stay. */
  private double outsideBestWindow(Rule.Sos sos) {
    int[] columns = sos.columns();
    double[] largestFrom = new double[columns.length + sos.type()];
    for (int i = columns.length - 1; i >= 0; i--) {
      largestFrom[i] = Math.max(largestFrom[i + 1], Math.abs(values[columns[i]]));
    }
    double least = largestFrom[0];
    double largestBefore = 0;
    for (int i = 0; i < columns.length; i++) {
      least = Math.min(least, Math.max(largestBefore, largestFrom[i + sos.type()]));
      largestBefore = Math.max(largestBefore, Math.abs(values[columns[i]]));
    }
    return least;
  }

  private int repeats(Rule.AllDifferent different) {
    double[] sorted = different.terms().stream().mapToDouble(this::at).sorted().toArray();
    int repeats = 0;
    for (int i = 1; i < sorted.length; i++) {
      repeats += sorted[i] - sorted[i - 1] <= tolerances.feasibility() ? 1 : 0;
    }
    return repeats;
  }

  private int nodesOffTour(Rule.Circuit circuit) {
    int[] next = new int[circuit.nodes()];
    int[] leaving = new int[circuit.nodes()];
    int[] entering = new int[circuit.nodes()];
    for (int arc = 0; arc < circuit.columns().length; arc++) {
      if (isSet(circuit.columns()[arc])) {
        next[circuit.tails()[arc]] = circuit.heads()[arc];
        leaving[circuit.tails()[arc]]++;
        entering[circuit.heads()[arc]]++;
      }
    }
    long wrongDegree =
        IntStream.range(0, next.length).filter(n -> leaving[n] != 1 || entering[n] != 1).count();
    int[] visited = IntStream.range(0, next.length).filter(node -> next[node] != node).toArray();
    if (wrongDegree > 0 || visited.length == 0) {
      return (int) wrongDegree;
    }
    int length = 1;
    for (int node = next[visited[0]]; node != visited[0]; node = next[node]) {
      length++;
    }
    return visited.length - length;
  }

  private boolean isPresent(Rule.Span span) {
    return span.presence() == Rule.Span.ALWAYS || isSet(span.presence());
  }

  private double negativeSize(List<Rule.Span> spans) {
    return spans.stream()
        .filter(this::isPresent)
        .mapToDouble(span -> -at(span.size()))
        .reduce(0, Math::max);
  }

  /** Of any two spans, one ends before the other starts; so an empty one may not split another. */
  private double overlap(List<Rule.Span> spans) {
    List<Placed> placed =
        spans.stream()
            .filter(this::isPresent)
            .map(span -> new Placed(at(span.start()), at(span.start()) + at(span.size())))
            .sorted(Comparator.comparingDouble(span -> span.start() + span.end()))
            .toList();
    double overlap = 0;
    double busyUntil = Double.NEGATIVE_INFINITY;
    for (Placed span : placed) {
      overlap = Math.max(overlap, busyUntil - span.start());
      busyUntil = Math.max(busyUntil, span.end());
    }
    return overlap;
  }

  private double overload(Rule.Cumulative cumulative) {
    TreeMap<Double, Double> changes = new TreeMap<>();
    for (int i = 0; i < cumulative.spans().size(); i++) {
      Rule.Span span = cumulative.spans().get(i);
      double start = at(span.start());
      double end = start + at(span.size()) - tolerances.feasibility();
      if (isPresent(span) && end > start) {
        changes.merge(start, at(cumulative.demands().get(i)), Double::sum);
        changes.merge(end, -at(cumulative.demands().get(i)), Double::sum);
      }
    }
    double load = 0;
    double peak = 0;
    for (double change : changes.values()) {
      load += change;
      peak = Math.max(peak, load);
    }
    return Math.max(0, peak - at(cumulative.capacity()));
  }

  private record Placed(double start, double end) {}
}
