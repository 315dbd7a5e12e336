package io.solveq.solvers.internal.members;

import io.solveq.solvers.internal.backend.SearchListener;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds what a member's solver finds until it is sent, and what it is offered until it asks. */
final class UnsentNews implements SearchListener {
  /** Only the newest matters, unless it fails the check. */
  private static final int MOST_WAITING = 4;

  private final boolean wantsLog;
  private final List<double[]> solutions = new ArrayList<>();
  private final StringBuilder log = new StringBuilder();
  private double bound = Double.NaN;

  /** It differs at first, so that the first news is that the run has begun. */
  private double sentBound = 0;

  private double @Nullable [] offered;

  UnsentNews(boolean wantsLog) {
    this.wantsLog = wantsLog;
  }

  @Override
  public synchronized void solution(double[] values) {
    solutions.add(values);
    if (solutions.size() > MOST_WAITING) {
      solutions.remove(0);
    }
  }

  @Override
  public synchronized void bound(double proved) {
    bound = Double.isFinite(proved) ? proved : bound;
  }

  synchronized void offer(double[] solution) {
    offered = solution;
  }

  @Override
  public synchronized double @Nullable [] offered() {
    double[] taken = offered;
    offered = null;
    return taken;
  }

  @Override
  public boolean wantsLog() {
    return wantsLog;
  }

  @Override
  public synchronized void log(String text) {
    log.append(wantsLog ? text : "");
  }

  /** Null if nothing is new. */
  synchronized Message.@Nullable Progress take() {
    if (solutions.isEmpty() && log.isEmpty() && Double.compare(bound, sentBound) == 0) {
      return null;
    }
    Message.Progress news = new Message.Progress(List.copyOf(solutions), bound, log.toString());
    solutions.clear();
    log.setLength(0);
    sentBound = bound;
    return news;
  }
}
