package io.solveq.bus.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BusTest {
  private static final ConditionFactory PATIENTLY = await().atMost(Duration.ofMinutes(1));

  @TempDir static Path folder;
  private static TestBroker broker;

  private final String pool = UUID.randomUUID().toString();
  private final UUID job = UUID.randomUUID();

  /** Counts the jobs that it is told of. */
  record Taker(AtomicInteger jobs) implements JobTaker {
    @Override
    public boolean awaitRoom(Duration patience) {
      return true;
    }

    @Override
    public boolean take(int count) {
      jobs.addAndGet(count);
      return true;
    }
  }

  @BeforeAll
  static void startTheBroker() throws IOException {
    broker = new TestBroker(folder);
  }

  @AfterAll
  static void stopTheBroker() {
    broker.close();
  }

  private static Bus open(String pool) {
    Bus bus =
        Bus.open(new Settings(Map.of("SOLVEQ_KAFKA_BOOTSTRAP_SERVERS", broker.address)), pool);
    PATIENTLY.until(bus::isReachable);
    return bus;
  }

  /** A listener hears only what is sent once it has connected, and does not say when that is. */
  private static void repeatUntil(Runnable send, Callable<Boolean> heard) {
    PATIENTLY.until(
        () -> {
          send.run();
          return heard.call();
        });
  }

  @Test
  void jobsThatWereOfferedBeforeAPoolHadAWorkerReachTheFirstOne() {
    AtomicInteger sent = new AtomicInteger();
    Taker taker = new Taker(new AtomicInteger());
    try (Bus api = open("default")) {
      IntStream.range(0, 3)
          .forEach(i -> api.offer(pool, UUID.randomUUID(), null, sent::incrementAndGet));
      PATIENTLY.until(() -> sent.get() == 3);
    }

    try (Bus worker = open(pool)) {
      worker.onJobs(pool, taker);

      PATIENTLY.untilAsserted(() -> assertThat(taker.jobs()).hasValue(3));
    }
  }

  @Test
  void everyProcessHearsACancel() {
    Set<UUID> here = ConcurrentHashMap.newKeySet();
    Set<UUID> there = ConcurrentHashMap.newKeySet();
    try (Bus one = open(pool);
        Bus other = open(pool)) {
      one.onCancel(here::add);
      other.onCancel(there::add);

      repeatUntil(() -> one.cancel(job), () -> !here.isEmpty() && !there.isEmpty());
    }

    assertThat(List.of(here, there)).containsOnly(Set.of(job));
  }

  @Test
  void newsArrivesInOrderWhetherOrNotItWaitsForCompany() {
    List<Topics.News> heard = new CopyOnWriteArrayList<>();
    Topics.News progress = new Topics.News(job, 2, false);
    Topics.News end = new Topics.News(job, 3, true);
    try (Bus bus = open(pool)) {
      bus.onNews(heard::add);
      repeatUntil(() -> bus.tell(new Topics.News(job, 1, false)), () -> !heard.isEmpty());

      bus.tellSoon(progress);
      bus.tell(end);

      PATIENTLY.untilAsserted(() -> assertThat(heard).endsWith(progress, end));
    }
  }

  @Test
  void aPropertyWithAWrongValueStopsTheStart() {
    Settings settings =
        new Settings(
            Map.of(
                "SOLVEQ_KAFKA_BOOTSTRAP_SERVERS",
                broker.address,
                "SOLVEQ_KAFKA_SECURITY_PROTOCOL",
                "TLS"));

    assertThatThrownBy(() -> Bus.open(settings, pool))
        .isInstanceOf(CannotStart.class)
        .hasMessageContainingAll("SOLVEQ_KAFKA_", "security.protocol");
  }
}
