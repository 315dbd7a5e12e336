package io.solveq.cli.reports;

import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.cli.terminal.StyledText;
import io.solveq.common.Event;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A job's events as they come: one line that is redrawn on a terminal, and a line each in a pipe.
 */
public final class ProgressLine implements AutoCloseable {
  private static final String SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";

  private final Screen screen;
  private final ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
  private @Nullable Event latest;
  private int solutions;
  private int frame;
  private boolean closed;

  public ProgressLine(Screen screen) {
    this.screen = screen;
    if (screen.redraws()) {
      ticker.scheduleAtFixedRate(this::draw, 100, 100, TimeUnit.MILLISECONDS);
    }
  }

  public synchronized void show(Event event) {
    latest = event;
    solutions += event.type().equals("solution") ? 1 : 0;
    boolean worthKeeping =
        event.type().equals("requeued") || event.type().equals("bound_withdrawn");
    if (!closed && (worthKeeping || !screen.redraws())) {
      screen.line(plain(event));
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    ticker.shutdownNow();
    screen.clearLive();
  }

  private static String plain(Event event) {
    StringJoiner line = new StringJoiner("  ");
    line.add("%7s  %-8s".formatted(Figures.seconds(event.solveTime()), event.type()));
    if (event.type().equals("stage")) {
      line.add(String.valueOf(event.stage()));
    }
    if (event.objective() != null) {
      line.add("objective " + Figures.number(event.objective()));
    }
    if (event.bound() != null) {
      line.add("bound " + Figures.number(event.bound()));
    }
    if (event.relativeGap() != null) {
      line.add("gap " + Figures.gap(event.relativeGap()));
    }
    String by =
        event.type().equals("solution")
            ? event.foundBy()
            : event.type().equals("bound") ? event.boundBy() : null;
    if (by != null) {
      line.add("by " + by);
    }
    Stream.of(event.termination(), event.detail())
        .filter(Objects::nonNull)
        .forEach(more -> line.add(more.toString()));
    return line.toString().stripTrailing();
  }

  private synchronized void draw() {
    Event event = latest;
    if (closed || event == null) {
      return;
    }
    StyledText spinner = Style.BUSY.of(SPINNER.charAt(frame++ % SPINNER.length()) + " ");
    double since = Math.max(0, Duration.between(event.at(), Instant.now()).toMillis() / 1000.0);
    if (event.type().endsWith("queued")) {
      screen.live(
          List.of(spinner, Style.PLAIN.of("waiting for a worker  " + Figures.seconds(since))));
      return;
    }
    screen.live(
        List.of(
            spinner,
            Style.PLAIN.of("%-6s".formatted(Figures.seconds(event.solveTime() + since))),
            Style.FAINT.of(event.stage() > 1 ? " stage " + event.stage() + " " : ""),
            Style.FAINT.of(" objective "),
            Style.STRONG.of(Figures.number(event.objective())),
            Style.FAINT.of("  bound "),
            Style.PLAIN.of(Figures.number(event.bound())),
            Style.FAINT.of("  gap "),
            Style.STRONG.of(Figures.gap(event.relativeGap())),
            Style.FAINT.of("  " + Figures.count(solutions, "solution"))));
  }
}
