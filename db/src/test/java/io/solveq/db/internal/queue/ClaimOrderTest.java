package io.solveq.db.internal.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.common.Termination;
import io.solveq.db.internal.connection.Database;
import io.solveq.db.internal.connection.TestPostgres;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ClaimOrderTest {
  @AutoClose private static final Database DATABASE = TestPostgres.migrated(8);

  private final QueueFixture queue = new QueueFixture(DATABASE);

  private List<UUID> claimAll() {
    return Stream.generate(queue::claim)
        .takeWhile(Objects::nonNull)
        .map(claim -> claim.job().id())
        .toList();
  }

  @Test
  void priorityComesBeforeAge() {
    UUID oldest = queue.submit("a", 0, 1);
    UUID lowest = queue.submit("a", -1, 1);
    UUID newer = queue.submit("a", 0, 1);
    UUID urgent = queue.submit("a", 5, 1);
    assertThat(claimAll()).containsExactly(urgent, oldest, newer, lowest);
  }

  @Test
  void oneTenantsThousandJobsDoNotHoldUpAnothersOne() {
    IntStream.range(0, 1001).forEach(i -> queue.submit("a", 9, 1));
    Claim first = queue.claim();
    UUID other = queue.submit("b", 0, 1);
    queue.writes.write(first.lease(), QueueFixture.progress(first, 0, Termination.OPTIMAL));
    assertThat(queue.claim().job().id()).isEqualTo(other);
  }

  @Test
  void oneWorkerSavesItsCoresForALargeJobWhileOthersPassItBy() {
    UUID large = queue.submit("a", 0, 4);
    UUID small = queue.submit("a", 0, 1);
    queue.submit("a", 0, 1);
    assertThat(queue.offer("saver", 2)).isEqualTo(new Claims.Outcome(null, true));
    assertThat(queue.offer("other", 2).claim().job().id()).isEqualTo(small);
    assertThat(queue.offer("saver", 3)).isEqualTo(new Claims.Outcome(null, true));
    assertThat(queue.offer("saver", 4).claim().job().id()).isEqualTo(large);
  }

  @Test
  void aJobThatAWorkerCannotRunBlocksNoOther() {
    queue.submit("a", 9, 64);
    UUID small = queue.submit("a", 0, 1);
    assertThat(queue.offer("newer", 4, Claims.ability("knapsack", "v", "2")).claim()).isNull();
    assertThat(claimAll()).containsExactly(small);
  }
}
