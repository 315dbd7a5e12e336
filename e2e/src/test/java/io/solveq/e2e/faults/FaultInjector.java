package io.solveq.e2e.faults;

import static org.awaitility.Awaitility.await;

import io.solveq.cli.stack.Processes;
import io.solveq.common.internal.Chores;
import io.solveq.e2e.support.StackNode;
import io.solveq.e2e.support.TestStack;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The ways in which the stack is broken. Each mends what it broke before it returns. */
record FaultInjector(TestStack stack, Random random, Duration lease) {
  enum Kind {
    KILL_WORKER,
    FREEZE_WORKER,
    DRAIN_WORKER,
    KILL_SOLVER,
    FREEZE_SOLVER,
    KILL_API,
    FREEZE_API,
    KILL_KAFKA,
    FREEZE_KAFKA,
    WIPE_KAFKA,
    KILL_POSTGRES,
    FREEZE_POSTGRES
  }

  /** Every kind comes once before any comes twice. */
  List<Kind> plan(int count) {
    List<Kind> plan = new ArrayList<>();
    while (plan.size() < count) {
      List<Kind> round = new ArrayList<>(List.of(Kind.values()));
      Collections.shuffle(round, random);
      plan.addAll(round);
    }
    return plan.subList(0, count);
  }

  void inflict(Kind kind) {
    switch (kind) {
      case KILL_WORKER -> killAndStart(busyWorker());
      case FREEZE_WORKER -> freezePastLease(busyWorker());
      case DRAIN_WORKER -> busyWorker().restart();
      case KILL_SOLVER -> busyWorker().children().forEach(ProcessHandle::destroyForcibly);
      case FREEZE_SOLVER -> {
        List<ProcessHandle> solvers = busyWorker().children();
        freeze(() -> Processes.signal("STOP", solvers), () -> Processes.signal("CONT", solvers));
      }
      case KILL_API -> killAndStart(any(stack.apis()));
      case FREEZE_API -> freeze(any(stack.apis()));
      case KILL_KAFKA -> killAndStart(stack.kafka());
      case FREEZE_KAFKA -> freeze(stack.kafka());
      case WIPE_KAFKA -> {
        stack.wipeKafka();
        stack.kafka().start();
      }
      case KILL_POSTGRES -> killAndStart(stack.postgres());
      case FREEZE_POSTGRES -> freeze(stack.postgres());
    }
  }

  private static void killAndStart(StackNode node) {
    node.kill();
    node.start();
  }

  private void freeze(StackNode node) {
    freeze(node::freeze, node::thaw);
  }

  /** The pause is the fault: sometimes shorter than a lease, sometimes longer. */
  private void freeze(Runnable freeze, Runnable thaw) {
    freeze.run();
    Chores.pause(Duration.ofMillis(500 + random.nextLong(lease.toMillis() + 1000)));
    thaw.run();
  }

  /** Its solvers run on, so it wakes with results for jobs that are no longer its own. */
  private void freezePastLease(StackNode worker) {
    worker.freezeAlone();
    try {
      await().atMost(Duration.ofMinutes(2)).until(() -> !isBusy(worker));
    } finally {
      worker.thaw();
    }
  }

  private StackNode busyWorker() {
    StackNode worker = any(stack.workers());
    await()
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofMillis(20))
        .until(() -> count(worker, "and model = 'climb' and solve_time > 0") > 0);
    return worker;
  }

  private boolean isBusy(StackNode worker) throws SQLException {
    return count(worker, "") > 0;
  }

  private long count(StackNode worker, String condition) throws SQLException {
    return stack.number(
        "select count(*) from jobs where state = 'running' and worker like ? " + condition,
        worker.name() + "-%");
  }

  private StackNode any(List<StackNode> nodes) {
    return nodes.get(random.nextInt(nodes.size()));
  }
}
