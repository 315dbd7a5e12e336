package io.solveq.modeling.internal.fragments;

import io.solveq.modeling.Constraint;
import io.solveq.modeling.Expr;
import io.solveq.modeling.Formulation;
import io.solveq.modeling.Fragment;
import io.solveq.modeling.Fragment.Fit;
import io.solveq.modeling.Point;
import io.solveq.modeling.Var;
import io.solveq.modeling.Variables;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A piecewise-linear function. If it is convex and bounded from below, or concave and bounded from
 * above, it is one inequality for each segment. Otherwise the segments fill in order, which gives
 * the tightest linear relaxation there is.
 */
public record Piecewise(Expr x, List<Point> points, Fit fit) implements Fragment {
  public Piecewise {
    points = List.copyOf(points);
    if (points.size() < 2) {
      throw new IllegalArgumentException("A curve needs two points or more, but has " + points);
    }
    for (int i = 1; i < points.size(); i++) {
      if (!(points.get(i).x() > points.get(i - 1).x())) {
        throw new IllegalArgumentException(
            "A curve's x must rise, but " + points.get(i) + " follows " + points.get(i - 1));
      }
    }
  }

  @Override
  public Var build(Formulation f) {
    double from = Math.max(x.lowerBound(), points.get(0).x());
    double to = Math.min(x.upperBound(), points.get(points.size() - 1).x());
    DoubleSummaryStatistics heights =
        DoubleStream.concat(
                DoubleStream.of(from, to),
                points.stream().mapToDouble(Point::x).filter(at -> at > from && at < to))
            .map(this::height)
            .summaryStatistics();
    Var y = f.continuous(RESULT).bounded(heights.getMin(), heights.getMax());
    List<Integer> segments = FragmentResults.positions(points.size() - 1);
    if (bendsOnly(fit == Fit.AT_LEAST ? 1 : fit == Fit.AT_MOST ? -1 : 0)) {
      f.constraint("domain", x.between(points.get(0).x(), points.get(segments.size()).x()));
      f.constraints("cut", segments, i -> tie(y, line(i))).over("segment");
    } else {
      fillInOrder(f, y, segments);
    }
    return y.computedBy(values -> height(values.of(x)));
  }

  private void fillInOrder(Formulation f, Var y, List<Integer> segments) {
    List<Integer> bends = segments.subList(0, segments.size() - 1);
    Variables<Integer> fill =
        f.continuous("fill", segments).over("segment").bounded(i -> 0, this::width);
    Variables<Integer> full = f.binary("full", bends).over("segment");
    segments.forEach(i -> fill.get(i).defaultingTo(values -> filled(i, values.of(x))));
    bends.forEach(i -> full.get(i).defaultingTo(v -> v.of(x) >= points.get(i + 1).x() ? 1 : 0));
    f.constraint("position", x.eq(fill.sum().plus(points.get(0).x())));
    f.constraint("height", tie(y, fill.sum(this::slope).plus(points.get(0).y())));
    f.constraints("filled", bends, i -> fill.get(i).ge(full.get(i).times(width(i))))
        .over("segment");
    f.constraints("in_order", bends, i -> fill.get(i + 1).le(full.get(i).times(width(i + 1))))
        .over("segment");
  }

  private Constraint tie(Var y, Expr height) {
    return switch (fit) {
      case EXACT -> y.eq(height);
      case AT_LEAST -> y.ge(height);
      case AT_MOST -> y.le(height);
    };
  }

  /** Whether every bend is upward (1) or downward (-1), or there is none (0). */
  private boolean bendsOnly(int direction) {
    return IntStream.range(1, points.size() - 1)
        .mapToDouble(i -> Math.signum(slope(i) - slope(i - 1)))
        .allMatch(bend -> bend == 0 || bend == direction);
  }

  private Expr line(int segment) {
    return x.minus(points.get(segment).x()).times(slope(segment)).plus(points.get(segment).y());
  }

  private double height(double at) {
    int i = 0;
    while (i < points.size() - 2 && at > points.get(i + 1).x()) {
      i++;
    }
    double rise = points.get(i + 1).y() - points.get(i).y();
    return points.get(i).y() + rise * filled(i, at) / width(i);
  }

  private double filled(int segment, double at) {
    return Math.max(0, Math.min(width(segment), at - points.get(segment).x()));
  }

  private double width(int segment) {
    return points.get(segment + 1).x() - points.get(segment).x();
  }

  private double slope(int segment) {
    return (points.get(segment + 1).y() - points.get(segment).y()) / width(segment);
  }
}
