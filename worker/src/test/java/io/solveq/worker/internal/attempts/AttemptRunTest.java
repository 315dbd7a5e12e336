package io.solveq.worker.internal.attempts;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.solveq.common.Check;
import io.solveq.common.ObjectiveSense;
import io.solveq.common.Termination;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.Finder;
import io.solveq.common.internal.pipe.NamedValues;
import io.solveq.common.internal.pipe.Report;
import io.solveq.db.internal.queue.ProgressWrites.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AttemptRunTest {
  private static final Report STAGE =
      new Report.StageBegan(0, List.of(), "cost", ObjectiveSense.MINIMIZE, "highs", "1");
  private static final String KILLED = "the solver process was killed (SIGKILL)";

  private AttemptFixture run = new AttemptFixture(Duration.ZERO, true);

  private static Report found(double objective) {
    Check check = new Check(true, 1, 1, 0, 0, 1e-6, 1e-5);
    return new Report.Found(
        0,
        new Answer(
            objective,
            Json.MAPPER.nullNode(),
            "",
            Map.of(),
            Map.of(),
            List.of(),
            check,
            NamedValues.NONE,
            null,
            null,
            Map.of()),
        Finder.named("highs"));
  }

  private static Report finished(Termination termination) {
    return new Report.Finished(1, termination, null, null, null, List.of(), 0, false);
  }

  private Termination ending() {
    return requireNonNull(run.lastWrite().ending()).termination();
  }

  @AfterEach
  void endTheAttempt() throws Exception {
    run.attempt.solverExited("the test is over");
    run.awaitEnd();
  }

  @Test
  void aSilentSolverStillHasItsLeaseRenewed() {
    run.start();
    DoubleStream.of(1, 1.9, 2, 3.9, 4).forEach(run::advanceTo);
    assertThat(run.writeTimes()).containsExactly(2.0, 4.0);
    assertThat(run.told).containsExactly("started");
  }

  @Test
  void aBoundWaitsLongerForItsWriteThanASolution() {
    run.start();
    run.report(STAGE);
    run.report(found(50));
    DoubleStream.of(0.01, 0.03).forEach(run::advanceTo);
    run.report(new Report.Bound(0, 10, "highs"));
    DoubleStream.of(0.06, 0.2, 0.25).forEach(run::advanceTo);
    assertThat(run.writeTimes()).containsExactly(0.03, 0.25);
    assertThat(run.lastWrite().progress().bound()).isEqualTo(10);
  }

  @Test
  void aSolutionAfterALullIsWrittenAtOnce() {
    run.start();
    run.advanceTo(1);
    run.report(found(50));
    assertThat(run.writeTimes()).containsExactly(1.0);
  }

  @Test
  void aBackloggedJobKeepsQuietAtFirst() {
    run = new AttemptFixture(Duration.ofSeconds(1), true);
    run.start();
    run.report(found(50));
    run.advanceTo(0.2);
    assertThat(run.told).isEmpty();
    run.advanceTo(0.3);
    assertThat(run.writeTimes()).containsExactly(0.3);
    assertThat(run.told).containsExactly("started");
  }

  @Test
  void aBackloggedJobThatEndsInItsQuietTimeCostsOneWrite() throws Exception {
    run = new AttemptFixture(Duration.ofSeconds(1), true);
    run.start();
    run.report(found(50));
    run.advanceTo(0.1);
    run.report(finished(Termination.OPTIMAL));
    assertThat(run.awaitEnd()).isTrue();
    assertThat(run.writeTimes()).containsExactly(0.1);
    assertThat(run.lastWrite().solutions()).hasSize(1);
    assertThat(ending()).isEqualTo(Termination.OPTIMAL);
    assertThat(run.told).isEmpty();
  }

  @Test
  void aCancelThatAWriteFindsStopsTheSolver() throws Exception {
    run.start();
    run.verdict = Verdict.CANCEL;
    run.advanceTo(2);
    assertThat(run.commands).endsWith(new Command.Stop(Termination.CANCELED));
    run.report(finished(Termination.CANCELED));
    assertThat(run.awaitEnd()).isTrue();
    assertThat(ending()).isEqualTo(Termination.CANCELED);
    assertThat(run.killed).isFalse();
  }

  @Test
  void afterALostLeaseNothingMoreIsWrittenAndADeafSolverIsKilled() throws Exception {
    run.start();
    run.verdict = Verdict.LEASE_LOST;
    run.advanceTo(2);
    assertThat(run.commands).endsWith(new Command.Stop(Termination.CANCELED));
    run.report(found(50));
    run.advanceTo(2.9);
    assertThat(run.killed).isFalse();
    run.advanceTo(10);
    assertThat(run.killed).isTrue();
    run.attempt.solverExited(KILLED);
    assertThat(run.awaitEnd()).isFalse();
    assertThat(run.writeTimes()).containsExactly(2.0);
    assertThat(run.told).containsExactly("started");
  }

  @Test
  void aCrashStoresWhatWasFoundAndRequeuesTheJob() throws Exception {
    run.start();
    run.report(found(50));
    run.attempt.solverExited(KILLED);
    assertThat(run.awaitEnd()).isFalse();
    assertThat(run.lastWrite().solutions()).hasSize(1);
    assertThat(run.lastWrite().ending()).isNull();
    assertThat(run.told).containsExactly("crashed in highs: " + KILLED);
  }

  @Test
  void aCrashIsNotCountedIfTheLastWriteFindsTheLeaseLost() throws Exception {
    run.start();
    run.verdict = Verdict.LEASE_LOST;
    run.attempt.solverExited(KILLED);
    assertThat(run.awaitEnd()).isFalse();
    assertThat(run.told).isEmpty();
  }

  @Test
  void aJobThatIsHandedBackKeepsItsSolutionAndDoesNotEnd() throws Exception {
    run.start();
    run.report(found(50));
    run.attempt.handBack();
    assertThat(run.commands).endsWith(new Command.Stop(Termination.CANCELED));
    run.report(finished(Termination.CANCELED));
    assertThat(run.awaitEnd()).isTrue();
    assertThat(run.lastWrite().solutions()).hasSize(1);
    assertThat(run.lastWrite().ending()).isNull();
    assertThat(run.told).containsExactly("handed back: The worker was shut down.");
  }

  @Test
  void aSolverOverItsMemoryLimitIsStoppedAndThenKilled() throws Exception {
    run.start();
    run.residentMb = AttemptFixture.MEMORY_LIMIT_MB;
    run.advanceTo(0.05);
    assertThat(run.commands).hasSize(1);
    run.residentMb = AttemptFixture.MEMORY_LIMIT_MB + 1;
    run.advanceTo(0.1);
    assertThat(run.commands).endsWith(new Command.Stop(Termination.MEMORY_LIMIT));
    assertThat(run.killed).isFalse();
    run.advanceTo(0.15);
    assertThat(run.killed).isTrue();
    run.attempt.solverExited(KILLED);
    assertThat(run.awaitEnd()).isFalse();
    assertThat(ending()).isEqualTo(Termination.MEMORY_LIMIT);
    assertThat(run.told).containsExactly("started");
  }

  @Test
  void anInstanceThatCannotBeFetchedCountsAsACrash() throws Exception {
    run = new AttemptFixture(Duration.ZERO, false);
    run.onFetch =
        () -> {
          throw new IllegalStateException("the disk is full");
        };
    run.start();
    assertThat(run.awaitEnd()).isFalse();
    assertThat(run.commands).isEmpty();
    assertThat(run.told)
        .singleElement()
        .asString()
        .startsWith("crashed")
        .endsWith("its instance could not be fetched (the disk is full)");
    assertThat(run.filesDeleted).isTrue();
  }

  @Test
  void theLeaseIsRenewedDuringASlowFetchWhichCostsNoSolveTime() {
    CompletableFuture<Boolean> fetched = new CompletableFuture<>();
    run = new AttemptFixture(Duration.ZERO, false);
    run.onFetch = fetched::join;
    run.start();
    DoubleStream.of(2, 4).forEach(run::advanceTo);
    assertThat(run.writeTimes()).containsExactly(2.0, 4.0);
    assertThat(run.lastWrite().progress().solveTime()).isZero();
    fetched.complete(true);
    await().until(() -> !run.commands.isEmpty());
    assertThat(((Command.Solve) run.commands.get(0)).timeLeft()).isEqualTo(60);
  }

  @Test
  void aWriteThatIsRefusedKillsTheSolverAndCountsAsACrash() throws Exception {
    run.start();
    run.onWrite =
        () -> {
          throw new IllegalStateException("too large");
        };
    run.advanceTo(2);
    assertThat(run.awaitEnd()).isFalse();
    assertThat(run.killed).isTrue();
    assertThat(run.told).endsWith("crashed in null: its progress could not be stored (too large)");
  }

  @Test
  void coresAreLentOnlyToASolveThatIsUnderWayAndOnlyChangesAreSent() {
    run.attempt.lend(3);
    run.start();
    IntStream.of(0, 3, 3, 0).forEach(run.attempt::lend);

    assertThat(run.commands.subList(1, run.commands.size()))
        .containsExactly(new Command.Lend(3), new Command.Lend(0));
  }

  @Test
  void anEntrantThatSharesIsOfferedEachBetterSolutionOfItsRivalsOnce() {
    run = new AttemptFixture(Duration.ZERO, true, true);
    run.start();
    run.rivals = ((Report.Found) found(40)).answer();
    DoubleStream.of(0.5, 1, 1.5).forEach(run::advanceTo);
    assertThat(run.commands).filteredOn(Command.Offer.class::isInstance).hasSize(1);

    run.rivals = ((Report.Found) found(30)).answer();
    run.advanceTo(2);
    assertThat(run.commands).filteredOn(Command.Offer.class::isInstance).hasSize(2);
  }
}
