package io.solveq.worker.internal.attempts;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.common.Job;
import io.solveq.common.internal.Chores;
import io.solveq.common.internal.Json;
import io.solveq.common.internal.pipe.Answer;
import io.solveq.common.internal.pipe.Command;
import io.solveq.common.internal.pipe.JobSpec;
import io.solveq.common.internal.pipe.Report;
import io.solveq.common.internal.pipe.SolverControl;
import io.solveq.db.internal.instances.InstanceRef;
import io.solveq.db.internal.queue.Claim;
import io.solveq.db.internal.queue.JobProgress;
import io.solveq.db.internal.queue.Lease;
import io.solveq.db.internal.queue.ProgressUpdate;
import io.solveq.db.internal.queue.ProgressWrites.Verdict;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs one attempt against a solver, a store and a clock that the test controls. */
final class AttemptFixture implements SolverControl, AttemptStore {
  static final int MEMORY_LIMIT_MB = 512;
  static final Duration RENEWAL = Duration.ofSeconds(2);

  record Write(double time, ProgressUpdate update) {}

  final List<Command> commands = new CopyOnWriteArrayList<>();
  final List<Write> writes = new CopyOnWriteArrayList<>();

  /** What the store was told besides the writes. */
  final List<String> told = new CopyOnWriteArrayList<>();

  final AttemptRun attempt;
  volatile Verdict verdict = Verdict.GO_ON;
  volatile Runnable onFetch = () -> {};
  volatile Runnable onWrite = () -> {};
  volatile Answer rivals;
  volatile long residentMb = 100;
  volatile boolean killed;
  volatile boolean filesDeleted;
  private volatile double now;
  private final Claim claim;
  private final FutureTask<Boolean> fit;
  private final Thread slot;

  /**
   * For a job with a time limit of 60 s that waited so long to start. A small instance comes with
   * its claim.
   */
  AttemptFixture(Duration waited, boolean smallInstance) {
    this(waited, smallInstance, false);
  }

  AttemptFixture(Duration waited, boolean smallInstance, boolean shares) {
    ObjectNode json =
        Json.MAPPER
            .createObjectNode()
            .put("id", UUID.randomUUID().toString())
            .put("model", "knapsack")
            .put("pool", "default")
            .put("created_at", Instant.EPOCH.toString())
            .put("started_at", Instant.EPOCH.plus(waited).toString());
    json.putArray("warnings");
    json.putObject("options").put("time_limit", 60).put("memory_limit_mb", MEMORY_LIMIT_MB);
    Job job = Json.MAPPER.convertValue(json, Job.class);
    claim =
        new Claim(
            new Lease(job.id(), 1),
            job,
            new InstanceRef("default", "hash", List.of()),
            smallInstance ? new byte[0] : null,
            new JobProgress(
                2, List.of(), null, null, null, null, 0, null, null, null, null, 0, null),
            null,
            List.of(),
            null,
            true,
            shares);
    attempt = new AttemptRun(claim, this, this, RENEWAL, () -> now);
    fit = new FutureTask<>(attempt::run);
    slot = Chores.daemons("slot").newThread(fit);
  }

  void start() {
    slot.start();
    settle();
  }

  /** Sets the clock, does the watchdog's round, and lets the attempt do all that is then due. */
  void advanceTo(double seconds) {
    now = seconds;
    attempt.watch();
    settle();
  }

  void report(Report report) {
    attempt.accept(report);
    settle();
  }

  /** Waits for the attempt's end, and returns whether it left its process fit for another job. */
  boolean awaitEnd() throws Exception {
    return fit.get(30, TimeUnit.SECONDS);
  }

  List<Double> writeTimes() {
    return writes.stream().map(Write::time).toList();
  }

  ProgressUpdate lastWrite() {
    return writes.get(writes.size() - 1).update();
  }

  /** A thread that is notified stops being TIMED_WAITING at once, so this sees its next wait. */
  private void settle() {
    await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(1))
        .atMost(Duration.ofSeconds(30))
        .until(() -> slot.getState() == Thread.State.TIMED_WAITING || fit.isDone());
  }

  @Override
  public void send(Command command) {
    commands.add(command);
  }

  @Override
  public void kill() {
    killed = true;
  }

  @Override
  public long residentBytes() {
    return residentMb << 20;
  }

  @Override
  public Optional<String> solverAtExit() {
    return Optional.of("highs");
  }

  @Override
  public Command.Solve command(double timeLeft) {
    onFetch.run();
    JobSpec spec = JobSpec.of(claim.job(), claim.options(), List.of(), null, null);
    return new Command.Solve(spec, timeLeft, List.of(), null, false, null, List.of());
  }

  @Override
  public void deleteFiles() {
    filesDeleted = true;
  }

  @Override
  public void started() {
    told.add("started");
  }

  @Override
  public Verdict write(ProgressUpdate update) {
    onWrite.run();
    writes.add(new Write(now, update));
    return verdict;
  }

  @Override
  public Optional<Answer> rivalsBest(int stage, Double objective) {
    return Optional.ofNullable(rivals)
        .filter(best -> objective == null || best.objective() < objective);
  }

  @Override
  public void crashed(String how, @Nullable String solver) {
    told.add("crashed in " + solver + ": " + how);
  }

  @Override
  public void handBack(String why) {
    told.add("handed back: " + why);
  }
}
