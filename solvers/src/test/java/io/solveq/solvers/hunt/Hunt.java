package io.solveq.solvers.hunt;

import io.solveq.common.internal.pipe.Folders;
import io.solveq.solvers.hunt.HuntVerdict.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs generated models on the product, and writes each failure to a file. */
final class Hunt {
  private static final Path FAILURES = Path.of("target", "hunt");
  private static final Duration LONGEST_SHRINK = Duration.ofSeconds(20);
  private static final int PROGRESS_EVERY = 1000;

  private final HuntSettings settings;
  private final HuntTally tally;
  private final AtomicInteger taken = new AtomicInteger();

  Hunt(HuntSettings settings) {
    this.settings = settings;
    this.tally = new HuntTally(settings.solvers());
  }

  HuntTally run() throws IOException, InterruptedException, ExecutionException {
    Folders.delete(FAILURES);
    Files.createDirectories(FAILURES);
    ExecutorService threads = Executors.newFixedThreadPool(settings.children());
    try {
      for (Future<HuntTally> share :
          threads.invokeAll(
              Collections.<Callable<HuntTally>>nCopies(settings.children(), this::work))) {
        share.get();
      }
    } finally {
      threads.shutdown();
    }
    System.out.printf(
        "%d models of seed %d, with failures in %s%n%s",
        settings.count(), settings.seed(), FAILURES.toAbsolutePath(), tally);
    return tally;
  }

  private HuntTally work() throws IOException {
    try (Driver driver = new Driver(settings.classpath(), settings.inTeam())) {
      for (int i; (i = taken.getAndIncrement()) < settings.count(); ) {
        if (i > 0 && i % PROGRESS_EVERY == 0) {
          System.out.printf("%d models so far, and %d wrong answers%n", i, tally.wrong().size());
        }
        solveEverywhere(settings.first() + i, driver);
      }
    }
    return tally;
  }

  private void solveEverywhere(int number, Driver driver) throws IOException {
    Judge judge = Generator.judged(settings.seed(), number);
    for (String solver : settings.solvers()) {
      Finding finding = Finding.of(judge, solver, driver);
      tally.add(finding);
      if (finding.kind().isFailure()) {
        String name = "%s-%s-%d".formatted(finding.kind(), solver, number);
        Files.writeString(FAILURES.resolve(name + ".lp"), finding.toString());
        // Each try at a stall would take the whole time limit.
        if (settings.shrinkTries() > 0
            && finding.kind() != Kind.TIME_LIMIT
            && finding.kind() != Kind.HANG) {
          Files.writeString(
              FAILURES.resolve(name + "-shrunk.lp"), shrink(finding, driver).toString());
        }
      }
    }
  }

  private Finding shrink(Finding failure, Driver driver) {
    Instant deadline = Instant.now().plus(LONGEST_SHRINK);
    HuntModel shrunk =
        Shrinker.shrink(
            failure.judge().model(),
            model ->
                Instant.now().isBefore(deadline) && failsAlike(Judge.of(model), failure, driver),
            settings.shrinkTries());
    return Finding.of(Judge.of(shrunk), failure.solver(), driver);
  }

  private static boolean failsAlike(Judge judge, Finding failure, Driver driver) {
    return judge.truth().status() == failure.judge().truth().status()
        && Finding.of(judge, failure.solver(), driver).kind() == failure.kind();
  }
}
