package io.solveq.formats.internal.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CumulativeConstraintProto;
import com.google.ortools.sat.IntervalConstraintProto;
import com.google.ortools.sat.NoOverlap2DConstraintProto;
import com.google.ortools.sat.NoOverlapConstraintProto;
import com.google.ortools.sat.ReservoirConstraintProto;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Tests the constraints on intervals and levels. As in CP-SAT, an empty interval can overlap. */
record ScheduleChecks(CpModelProto model, ProtoValues solution) {

  private record Stretch(long start, long end) {
    boolean overlaps(Stretch other) {
      return start < other.end && other.start < end;
    }
  }

  private record Box(Stretch x, Stretch y) {}

  boolean interval(IntervalConstraintProto interval) {
    long size = solution.of(interval.getSize());
    return size >= 0
        && Math.addExact(solution.of(interval.getStart()), size) == solution.of(interval.getEnd());
  }

  boolean noOverlap(NoOverlapConstraintProto constraint) {
    List<Stretch> present =
        constraint.getIntervalsList().stream()
            .filter(this::isPresent)
            .map(this::stretch)
            .sorted(Comparator.comparingLong(Stretch::start).thenComparingLong(Stretch::end))
            .toList();
    return IntStream.range(1, present.size())
        .allMatch(i -> present.get(i - 1).end <= present.get(i).start);
  }

  boolean noOverlap(NoOverlap2DConstraintProto constraint) {
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < constraint.getXIntervalsCount(); i++) {
      int x = constraint.getXIntervals(i);
      int y = constraint.getYIntervals(i);
      if (isPresent(x) && isPresent(y)) {
        boxes.add(new Box(stretch(x), stretch(y)));
      }
    }
    boxes.sort(Comparator.comparingLong(box -> box.x.start));
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      for (int j = i + 1; j < boxes.size() && boxes.get(j).x.start < box.x.end; j++) {
        if (box.x.overlaps(boxes.get(j).x) && box.y.overlaps(boxes.get(j).y)) {
          return false;
        }
      }
    }
    return true;
  }

  boolean cumulative(CumulativeConstraintProto constraint) {
    SortedMap<Long, Long> changes = new TreeMap<>();
    for (int i = 0; i < constraint.getIntervalsCount(); i++) {
      if (isPresent(constraint.getIntervals(i))) {
        Stretch stretch = stretch(constraint.getIntervals(i));
        long demand = solution.of(constraint.getDemands(i));
        changes.merge(stretch.start, demand, Math::addExact);
        changes.merge(stretch.end, -demand, Math::addExact);
      }
    }
    return staysWithin(changes, Long.MIN_VALUE, solution.of(constraint.getCapacity()));
  }

  boolean reservoir(ReservoirConstraintProto reservoir) {
    SortedMap<Long, Long> changes = new TreeMap<>();
    for (int i = 0; i < reservoir.getTimeExprsCount(); i++) {
      if (reservoir.getActiveLiteralsCount() == 0
          || solution.isTrue(reservoir.getActiveLiterals(i))) {
        changes.merge(
            solution.of(reservoir.getTimeExprs(i)),
            solution.of(reservoir.getLevelChanges(i)),
            Math::addExact);
      }
    }
    return staysWithin(changes, reservoir.getMinLevel(), reservoir.getMaxLevel());
  }

  /** The level starts at 0, and the changes of one moment happen together. */
  private static boolean staysWithin(SortedMap<Long, Long> changes, long lowest, long highest) {
    long level = 0;
    boolean within = lowest <= 0 && highest >= 0;
    for (long change : changes.values()) {
      level = Math.addExact(level, change);
      within &= lowest <= level && level <= highest;
    }
    return within;
  }

  private boolean isPresent(int interval) {
    return solution.allTrue(model.getConstraints(interval).getEnforcementLiteralList());
  }

  private Stretch stretch(int index) {
    IntervalConstraintProto interval = model.getConstraints(index).getInterval();
    return new Stretch(solution.of(interval.getStart()), solution.of(interval.getEnd()));
  }
}
