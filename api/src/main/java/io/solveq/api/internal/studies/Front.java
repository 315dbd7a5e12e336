package io.solveq.api.internal.studies;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a front of two objectives, x and y, both minimized, once its two ends are found.
 *
 * <p>A probe minimizes x and then y, subject to y ≤ t. Its answer is a point of the front, and
 * proves that no other has a y between the answer's and t. The front is complete when such proofs
 * cover the range between the ends. Probes depend on no order, so any number can run at once.
 */
final class Front {
  /**
   * Until gaps are this small a share of the front, they are halved, so that any stop leaves an
   * even picture.
   */
  private static final double OUTLINE = 1.0 / 8;

  record Point(double x, double y) {}

  /** {@code answer} is null while it runs. */
  record Probe(double threshold, @Nullable Point answer) {}

  /** A probe to run, and a known point that satisfies it. */
  record Next(double threshold, Point start) {}

  /** A range of y, open at both ends, of which nothing is proved yet. */
  private record Gap(double low, double high) {}

  private final List<Probe> probes;
  private final List<Point> points;
  private final Point lowest;
  private final Point top;
  private final BigDecimal step;
  private final List<Gap> gaps = new ArrayList<>();

  Front(Point bestX, Point bestY, List<Probe> probes) {
    this.probes = probes;
    List<Point> answers =
        Stream.concat(
                Stream.of(bestX, bestY),
                probes.stream().flatMap(probe -> Stream.ofNullable(probe.answer())))
            .toList();
    points = nonDominated(answers);
    lowest = bestY;
    top = bestX;
    // Well above the solvers' tolerances, and below 1, which makes the front exact for integers.
    double scale = Math.max(1, Math.max(Math.abs(bestX.y), Math.abs(bestY.y)));
    step = new BigDecimal(Math.min(0.5, 1e-4 * scale), new MathContext(1));
    findGaps();
  }

  /** By rising y. Values that differ only by a solver's noise count as equal. */
  static List<Point> nonDominated(List<Point> all) {
    List<Point> kept = new ArrayList<>();
    for (Point point : all.stream().sorted(Comparator.comparingDouble(Point::y)).toList()) {
      Point last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (last == null || isBelow(point.x, last.x)) {
        if (last != null && !isBelow(last.y, point.y)) {
          kept.remove(kept.size() - 1);
        }
        kept.add(point);
      }
    }
    return kept;
  }

  private static boolean isBelow(double value, double other) {
    return other - value > Math.min(0.1, 1e-9 * Math.max(1, Math.abs(other)));
  }

  private void findGaps() {
    List<Gap> proved = new ArrayList<>(List.of(new Gap(top.y, Double.POSITIVE_INFINITY)));
    for (Probe probe : probes) {
      if (probe.answer() != null) {
        // After an answer that slipped past its threshold, the next probe stands twice as far off.
        double slip = probe.answer().y - probe.threshold;
        proved.add(new Gap(probe.threshold - Math.abs(slip), probe.threshold));
      }
    }
    proved.sort(Comparator.comparingDouble(Gap::low));
    double reached = lowest.y;
    for (Gap range : proved) {
      if (justBelow(range.low) > reached) {
        gaps.add(new Gap(reached, range.low));
      }
      reached = Math.max(reached, range.high);
    }
  }

  int size() {
    return points.size();
  }

  boolean isCovered() {
    return gaps.isEmpty();
  }

  /** Whether tolerances let a solver answer with a point that its probe ruled out. */
  boolean hasSlipped() {
    return probes.stream()
        .anyMatch(
            probe ->
                probe.answer() != null
                    && probe.answer().y - probe.threshold > step.doubleValue() / 2);
  }

  /**
   * At most {@code count} probes, where the known points are furthest apart. With {@code spread},
   * each halves its gap.
   */
  List<Next> next(int count, boolean spread) {
    TreeSet<Double> running = new TreeSet<>();
    probes.stream()
        .filter(probe -> probe.answer() == null)
        .forEach(probe -> running.add(probe.threshold));
    boolean halving = spread || isContinuous();
    List<Next> chosen = new ArrayList<>();
    while (chosen.size() < count) {
      Optional<Candidate> best =
          gaps.stream()
              .flatMap(gap -> candidates(gap, running, halving))
              .max(Comparator.comparingDouble(Candidate::worth));
      if (best.isEmpty()) {
        break;
      }
      running.add(best.get().threshold);
      chosen.add(new Next(best.get().threshold, below(best.get().threshold)));
    }
    return chosen;
  }

  private record Candidate(double threshold, double worth) {}

  /**
   * Running probes cut a gap into parts. Each part below the highest is searched from its top
   * already.
   */
  private Stream<Candidate> candidates(Gap gap, TreeSet<Double> running, boolean halving) {
    Point under = below(gap.low);
    double span = distance(under, above(gap.high));
    // A probe in the middle may find the lower neighbour again. One just below the top finds a new
    // point or closes the gap.
    long misses =
        probes.stream()
                .filter(
                    probe ->
                        probe.answer() != null
                            && !isBelow(under.y, probe.answer().y)
                            && !isBelow(probe.answer().y, under.y))
                .count()
            - (under.equals(lowest) ? 0 : 1);
    boolean halves = halving ? misses < 3 : misses < 1 && span > OUTLINE;
    List<Candidate> candidates = new ArrayList<>();
    double low = gap.low;
    for (double cut : running.subSet(gap.low, false, gap.high, false)) {
      if (cut - low > 8 * step.doubleValue()) {
        candidates.add(
            new Candidate(rounded((low + cut) / 2), span * (cut - low) / (gap.high - gap.low) / 2));
      }
      low = cut;
    }
    double highest = justBelow(gap.high);
    if (highest > low) {
      double middle = rounded((low + gap.high) / 2);
      candidates.add(
          new Candidate(
              halves && middle > low ? Math.min(middle, highest) : highest,
              span * (gap.high - low) / (gap.high - gap.low)));
    }
    return candidates.stream();
  }

  /**
   * Walking down a front that has a point at every threshold would spend the study in one place.
   */
  private boolean isContinuous() {
    return IntStream.range(1, points.size())
        .anyMatch(i -> points.get(i).y - points.get(i - 1).y < 1.5 * step.doubleValue());
  }

  private Point below(double y) {
    return points.stream()
        .filter(point -> !isBelow(y, point.y))
        .reduce((lower, higher) -> higher)
        .orElse(lowest);
  }

  private Point above(double y) {
    return points.stream().filter(point -> !isBelow(point.y, y)).findFirst().orElse(top);
  }

  /** With each objective's range as 1. */
  private double distance(Point a, Point b) {
    return Math.hypot(
        (a.x - b.x) / Math.max(1e-9, Math.abs(lowest.x - top.x)), (a.y - b.y) / (top.y - lowest.y));
  }

  private double justBelow(double y) {
    return Math.min(Math.nextDown(y), rounded(y - step.doubleValue()));
  }

  /** Few digits read well in a job's changes, and an integer solver can scale them exactly. */
  private double rounded(double y) {
    return BigDecimal.valueOf(y).setScale(step.scale() + 1, RoundingMode.HALF_EVEN).doubleValue();
  }
}
