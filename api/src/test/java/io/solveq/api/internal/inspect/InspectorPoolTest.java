package io.solveq.api.internal.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class InspectorPoolTest {
  private static final class Fake implements InspectorPool.Child {
    private volatile boolean usable = true;

    @Override
    public boolean isUsable() {
      return usable;
    }

    @Override
    public boolean isIdleSince(Instant time) {
      return true;
    }

    @Override
    public void close() {
      usable = false;
    }
  }

  private final BlockingQueue<CompletableFuture<Fake>> starts = new LinkedBlockingQueue<>();
  private final InspectorPool<Fake> pool =
      new InspectorPool<>(
          () -> {
            CompletableFuture<Fake> start = new CompletableFuture<>();
            starts.add(start);
            return start.join();
          });

  private FutureTask<Fake> question() {
    FutureTask<Fake> taking = new FutureTask<>(pool::take);
    new Thread(taking).start();
    return taking;
  }

  @Test
  void aQuestionDoesNotWaitForAStartWhenAnotherProcessComesFree() throws Exception {
    FutureTask<Fake> taking = question();
    CompletableFuture<Fake> slowStart = starts.take();
    Fake warm = new Fake();
    pool.giveBack(warm);
    assertThat(taking.get()).isSameAs(warm);

    Fake late = new Fake();
    slowStart.complete(late);
    assertThat(pool.take()).isSameAs(late);
    assertThat(starts).isEmpty();
  }

  @Test
  void aProcessThatHasEndedIsReplaced() throws Exception {
    pool.giveBack(new Fake());
    pool.closeIdleSince(Instant.MAX);
    Fake killed = new Fake();
    killed.close();
    pool.giveBack(killed);

    FutureTask<Fake> taking = question();
    Fake fresh = new Fake();
    starts.take().complete(fresh);
    assertThat(taking.get()).isSameAs(fresh);
  }

  @Test
  void aFailedStartFailsTheQuestionThatWaits() throws Exception {
    FutureTask<Fake> taking = question();
    starts.take().completeExceptionally(new IllegalStateException("no memory"));
    assertThatThrownBy(taking::get).hasRootCauseMessage("no memory");
  }
}
