package io.solveq.api.internal.inspect;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Shares the API's child processes, in order of arrival. No tenant gets all, and none of its models
 * gets all of a tenant's, so code that never returns holds up only its own kind.
 */
final class ProcessTurns {
  private static final int PROCESSES = 4;
  private static final int FOR_A_TENANT = 3;
  private static final int FOR_A_MODEL = 2;

  /** A process that has worked so long on one question may go on for long. */
  private static final Duration SLOW = Duration.ofSeconds(2);

  /** Each that waits holds one of the API's threads, so only so many may wait behind slow ones. */
  private static final int MOST_HELD_UP = 16;

  private static final long LOOK_AGAIN_MILLIS = 100;

  /** One question's place in the queue, and then its right to a process. */
  final class Turn implements AutoCloseable {
    private final String tenant;
    private final String model;
    private volatile Instant slowFrom = Instant.MAX;

    private Turn(String tenant, String model) {
      this.tenant = tenant;
      this.model = model;
    }

    /** Its process is up, and has the question. */
    void began() {
      slowFrom = clock.get().plus(SLOW);
    }

    private boolean fitsBeside(List<Turn> others) {
      List<Turn> own = others.stream().filter(other -> other.tenant.equals(tenant)).toList();
      return others.size() < PROCESSES
          && own.size() < FOR_A_TENANT
          && own.stream().filter(other -> other.model.equals(model)).count() < FOR_A_MODEL;
    }

    @Override
    public void close() {
      leave(this);
    }
  }

  private final Supplier<Instant> clock;
  private final List<Turn> waiting = new ArrayList<>();
  private final List<Turn> working = new ArrayList<>();

  ProcessTurns(Supplier<Instant> clock) {
    this.clock = clock;
  }

  /** Empty if its turn has not come in time, or too many wait already. */
  synchronized Optional<Turn> take(String tenant, String model, Duration patience) {
    Turn turn = new Turn(tenant, model);
    Instant giveUp = clock.get().plus(patience);
    waiting.add(turn);
    try {
      while (!isNext(turn)) {
        if (!clock.get().isBefore(giveUp) || isOneTooMany(turn)) {
          return Optional.empty();
        }
        wait(LOOK_AGAIN_MILLIS);
      }
      working.add(turn);
      return Optional.of(turn);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } finally {
      waiting.remove(turn);
      notifyAll();
    }
  }

  private boolean isNext(Turn turn) {
    return waiting.stream().filter(each -> each.fitsBeside(working)).findFirst().orElse(null)
        == turn;
  }

  private boolean isOneTooMany(Turn turn) {
    Instant now = clock.get();
    List<Turn> slow = working.stream().filter(each -> each.slowFrom.isBefore(now)).toList();
    return waiting.stream()
        .filter(each -> !each.fitsBeside(slow))
        .skip(MOST_HELD_UP)
        .anyMatch(turn::equals);
  }

  private synchronized void leave(Turn turn) {
    working.remove(turn);
    notifyAll();
  }
}
