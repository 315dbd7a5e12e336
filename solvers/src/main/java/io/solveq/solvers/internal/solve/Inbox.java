package io.solveq.solvers.internal.solve;

import io.solveq.common.ObjectiveSense;
import io.solveq.solvers.internal.backend.SearchListener;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes what a solver finds without making it wait, and holds it until it can be checked. */
final class Inbox implements SearchListener {
  /** Only the newest matters, unless it fails the check. */
  private static final int MOST_WAITING = 8;

  private final PipeReporter reporter;
  private final ObjectiveSense sense;
  private final boolean wantsLog;
  private final Supplier<double @Nullable []> offers;

  /** What each line of the log starts with, so that the lines of a team can be told apart. */
  private final String tag;

  private final StringBuilder openLine = new StringBuilder();
  private final Deque<double[]> waiting = new ArrayDeque<>();
  private final Deque<Double> bounds = new ArrayDeque<>();
  private double bound = Double.NaN;

  Inbox(
      PipeReporter reporter,
      ObjectiveSense sense,
      boolean wantsLog,
      String tag,
      Supplier<double @Nullable []> offers) {
    this.tag = tag;
    this.offers = offers;
    this.wantsLog = wantsLog;
    this.reporter = reporter;
    this.sense = sense;
  }

  @Override
  public synchronized void solution(double[] values) {
    if (!Arrays.equals(values, waiting.peekFirst())) {
      waiting.addFirst(values);
      reporter.solutionFound();
    }
    if (waiting.size() > MOST_WAITING) {
      waiting.removeLast();
    }
  }

  @Override
  public synchronized void bound(double proved) {
    if (Double.isFinite(proved) && (Double.isNaN(bound) || sense.prefers(bound, proved))) {
      bound = proved;
      if (bounds.size() > StageBound.EARLY_BOUNDS) {
        bounds.removeLast();
      }
      bounds.addLast(proved);
    }
  }

  @Override
  public boolean wantsLog() {
    return wantsLog;
  }

  @Override
  public synchronized void log(String text) {
    if (wantsLog && tag.isEmpty()) {
      reporter.log.append(text);
    } else if (wantsLog) {
      String lines = openLine.append(text).substring(0, openLine.lastIndexOf("\n") + 1);
      openLine.delete(0, lines.length());
      lines.lines().filter(line -> !line.isBlank()).forEach(line -> reporter.log.line(tag + line));
    }
  }

  @Override
  public double @Nullable [] offered() {
    return offers.get();
  }

  /** Newest first. */
  synchronized List<double[]> takeSolutions() {
    List<double[]> taken = List.copyOf(waiting);
    waiting.clear();
    return taken;
  }

  /** Oldest first: the first few of a burst, and its best. */
  synchronized List<Double> takeBounds() {
    List<Double> taken = List.copyOf(bounds);
    bounds.clear();
    bound = Double.NaN;
    return taken;
  }
}
