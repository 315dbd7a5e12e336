package io.solveq.cli.serve;

import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.stack.StackPart;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Starts again any part of a stack that ends, unless it keeps ending. */
final class Supervisor {
  private static final int MOST_RESTARTS = 3;
  private static final Duration WINDOW = Duration.ofMinutes(1);

  private final BlockingQueue<StackPart> ended = new LinkedBlockingQueue<>();
  private final Map<StackPart, Deque<Instant>> restarts = new HashMap<>();
  private volatile boolean retired;

  /** Returns once retired, and throws when a part cannot be kept running. */
  void watch(List<StackPart> parts) throws InterruptedException {
    parts.forEach(this::expectEnd);
    for (StackPart part = ended.take(); !retired; part = ended.take()) {
      String news = part.name() + " ended with status " + part.process().exitValue();
      if (keepsEnding(part)) {
        throw new Refusal(Exit.FAILED, news + ", as it keeps doing; see " + part.log());
      }
      Screen.ERR.line(Style.DOUBTFUL.of(news + "; starting it again. Its log: " + part.log()));
      part.launch();
      expectEnd(part);
    }
  }

  void retire() {
    retired = true;
  }

  private void expectEnd(StackPart part) {
    // The pause lets the children of a killed Postgres go, without which it could not start.
    Executor later = CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS);
    part.process().onExit().thenRunAsync(() -> ended.add(part), later);
  }

  private boolean keepsEnding(StackPart part) {
    Deque<Instant> recent = restarts.computeIfAbsent(part, p -> new ArrayDeque<>());
    recent.removeIf(time -> time.isBefore(Instant.now().minus(WINDOW)));
    recent.add(Instant.now());
    return recent.size() > MOST_RESTARTS;
  }
}
