package io.solveq.api.internal.studies;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.api.internal.studies.Front.Point;
import io.solveq.api.internal.studies.Front.Probe;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The search against an exact solver of its own, with probes that end in any order. */
class FrontTest {
  private record Search(Front front, List<Point> points, int probes) {}

  @Test
  void findsEveryPointOfRandomIntegerFrontsAtAnyScaleAndWidth() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      long offset = List.of(0L, -40L, 5_000L, 3_000_000_000L).get(seed % 4);
      int stride = List.of(1, 3, 100_000).get(seed % 3);
      List<Point> truth = new ArrayList<>(List.of(new Point(offset, offset)));
      for (int i = random.nextInt(60); i > 0; i--) {
        Point last = truth.get(truth.size() - 1);
        truth.add(
            new Point(last.x() - 1 - random.nextInt(9), last.y() + 1 + random.nextInt(stride)));
      }

      Search search = search(truth, 1 + random.nextInt(8), Integer.MAX_VALUE, random);

      assertThat(search.points).as("seed %s", seed).isEqualTo(truth);
      assertThat(search.front.isCovered()).isTrue();
    }
  }

  @Test
  void oneSlotSpendsLittleMoreThanAJobForEachPoint() {
    List<Point> truth = curve(200);

    assertThat(search(truth, 1, Integer.MAX_VALUE, new Random(1)).probes).isLessThan(220);
  }

  @Test
  void freeSlotsGetDifferentPartsOfTheRangeAtOnce() {
    Front front = new Front(new Point(0, 1000), new Point(1000, 0), List.of());

    assertThat(front.next(4, false))
        .extracting(Front.Next::threshold)
        .doesNotHaveDuplicates()
        .hasSize(4)
        .anyMatch(threshold -> threshold < 300)
        .anyMatch(threshold -> threshold > 700);
  }

  @Test
  void aPointBetweenWholeEndsIsNotMissed() {
    List<Point> truth = List.of(new Point(9, 7), new Point(5, 8.75), new Point(1, 9));

    assertThat(search(truth, 1, Integer.MAX_VALUE, new Random(1)).points).isEqualTo(truth);
  }

  @Test
  void aContinuousFrontIsCoveredEvenlyWhereverTheSearchStops() {
    Search search =
        search(
            new Point(0, 100),
            new Point(100, 0),
            y -> new Point(100 - y, y),
            2,
            200,
            new Random(1));

    assertThat(search.front.isCovered()).isFalse();
    for (int i = 1; i < search.points.size(); i++) {
      assertThat(search.points.get(i).y() - search.points.get(i - 1).y()).isLessThan(1.5);
    }
  }

  @Test
  void aSolverThatIgnoresSmallStepsIsNoticedAndPassed() {
    Point top = new Point(0, 1e9);
    Point bottom = new Point(1, 0);

    Search search = search(top, bottom, y -> y > 1e9 - 1000 ? top : bottom, 1, 100, new Random(1));

    assertThat(search.front.hasSlipped()).isTrue();
    assertThat(search.front.isCovered()).isTrue();
  }

  private static List<Point> curve(int size) {
    return IntStream.range(0, size)
        .mapToObj(i -> new Point((size - i) * (size - i), 3 * i))
        .toList();
  }

  private static Search search(List<Point> truth, int slots, int mostProbes, Random random) {
    DoubleFunction<Point> solver =
        threshold ->
            truth.stream()
                .filter(point -> point.y() <= threshold)
                .reduce((a, b) -> b)
                .orElseThrow();
    return search(truth.get(truth.size() - 1), truth.get(0), solver, slots, mostProbes, random);
  }

  private static Search search(
      Point bestX,
      Point bestY,
      DoubleFunction<Point> solver,
      int slots,
      int mostProbes,
      Random random) {
    List<Probe> ended = new ArrayList<>();
    List<Probe> running = new ArrayList<>();
    while (true) {
      Front front =
          new Front(bestX, bestY, Stream.concat(ended.stream(), running.stream()).toList());
      for (Front.Next next :
          front.next(Math.min(slots, mostProbes - ended.size()) - running.size(), false)) {
        assertThat(next.start().y()).isLessThanOrEqualTo(next.threshold());
        running.add(new Probe(next.threshold(), null));
      }
      if (running.isEmpty()) {
        List<Point> found =
            Stream.concat(
                    Stream.of(bestX, bestY),
                    ended.stream().flatMap(probe -> Stream.ofNullable(probe.answer())))
                .toList();
        return new Search(front, Front.nonDominated(found), ended.size());
      }
      double threshold = running.remove(random.nextInt(running.size())).threshold();
      ended.add(new Probe(threshold, solver.apply(threshold)));
    }
  }
}
