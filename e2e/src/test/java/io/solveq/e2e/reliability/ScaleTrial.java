package io.solveq.e2e.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.solveq.common.Attempt;
import io.solveq.common.Job;
import io.solveq.common.internal.pipe.ResidentMemory;
import io.solveq.e2e.jobs.Knapsacks;
import io.solveq.e2e.support.EventStream;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.StackNode;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Figures on speed and memory, which have no place in {@code mvn verify}. Run it on an idle
 * machine.
 */
class ScaleTrial {
  @Test
  void fourWorkersAreAtLeastThreeAndAHalfTimesAsFastAsOne() {
    try (TestStack stack = TestStack.named("scale").setting("SOLVEQ_SLOTS", "1").start()) {
      Http http = stack.http();
      http.solve(Climb.request(2, 0.01));
      double one = secondsForFortyJobs(http);

      List<Job> load = Stream.generate(() -> http.submit(Climb.request(2, 1))).limit(12).toList();
      Instant launched = Instant.now();
      StackNode added = stack.addWorker(Map.of()).launch();
      Instant firstClaim =
          load.stream()
              .map(job -> http.awaitEnd(job.id()).attempts().get(0))
              .filter(attempt -> attempt.worker().startsWith(added.name()))
              .map(Attempt::startedAt)
              .min(Comparator.naturalOrder())
              .orElseThrow();
      double joining = Duration.between(launched, firstClaim).toMillis() / 1e3;

      IntStream.range(0, 2).forEach(i -> stack.addWorker(Map.of()));
      stack.start();
      Stream.generate(() -> http.submit(Climb.request(2, 0.5)))
          .limit(12)
          .toList()
          .forEach(job -> http.awaitEnd(job.id()));
      double four = secondsForFortyJobs(http);
      System.out.printf(
          "one worker %.2f s, four %.2f s, ratio %.2f; from launch to first claim %.2f s%n",
          one, four, one / four, joining);
      assertThat(one / four).isGreaterThanOrEqualTo(3.5);
      assertThat(joining).isLessThan(5);
    }
  }

  private static double secondsForFortyJobs(Http http) {
    long start = System.nanoTime();
    Stream.generate(() -> http.submit(Climb.request(2, 1)))
        .limit(40)
        .toList()
        .forEach(job -> http.awaitEnd(job.id()));
    return (System.nanoTime() - start) / 1e9;
  }

  @Test
  void streamsThatAreNeverReadCostBoundedMemory() throws Exception {
    try (TestStack stack = TestStack.named("streams").apis(0).workers(0).build()) {
      StackNode api = stack.addApi(Map.of(), "-Xmx256m");
      Http http = stack.start().http();
      UUID id = http.submit(Climb.endless()).id();
      // 40 MB of events: 10 GB if each stalled reader's were kept in memory.
      try (var database = stack.connect()) {
        database
            .createStatement()
            .execute(
                "insert into events (job_id, seq, type, attempt, solve_time, stage) select id, n, 'bound', 0, 0, 1 from jobs, generate_series(2, 200000) n; update jobs set last_event = 200000; analyze");
      }
      double quiet = medianMillis(http, id);
      long before = heapMb(api);
      List<AutoCloseable> open = new ArrayList<>();
      for (int i = 0; i < 250; i++) {
        Socket stalled = new Socket();
        stalled.setReceiveBufferSize(4096);
        stalled.connect(new InetSocketAddress(http.uri().getHost(), http.uri().getPort()));
        stalled
            .getOutputStream()
            .write(
                ("GET /v1/jobs/" + id + "/events HTTP/1.1\r\nHost: localhost\r\n\r\n")
                    .getBytes(StandardCharsets.US_ASCII));
        open.add(stalled);
      }
      List<EventStream> readers =
          Stream.generate(() -> http.events("/v1/jobs/" + id + "/events?after=199990"))
              .limit(250)
              .toList();
      double filling = medianMillis(http, id);
      AtomicLong cpu = new AtomicLong();
      await()
          .atMost(Duration.ofMinutes(2))
          .pollInterval(Duration.ofSeconds(1))
          .until(() -> cpuMillis(api) - cpu.getAndSet(cpuMillis(api)) < 200);
      long after = heapMb(api);
      double stalled = medianMillis(http, id);
      http.post("/v1/jobs/" + id + "/cancel");
      assertThat(readers).allMatch(reader -> reader.rest().size() == 11);
      for (AutoCloseable socket : open) {
        socket.close();
      }
      System.out.printf(
          "live heap %d MB before, %d MB with 500 streams, %d MB after; a request takes %.1f ms before, %.1f ms while sockets fill, %.1f ms once they have%n",
          before, after, heapMb(api), quiet, filling, stalled);
      assertThat(after - before).isLessThan(64);
    }
  }

  @Test
  void aWorkersMemoryIsFlatOverFiveThousandJobs() throws Exception {
    try (TestStack stack = TestStack.named("soak").start()) {
      Http http = stack.http();
      List<Long> heap = new ArrayList<>();
      for (int thousand = 0; thousand < 5; thousand++) {
        IntStream.range(thousand * 1000, (thousand + 1) * 1000)
            .mapToObj(seed -> http.submit(Knapsacks.random(seed, 20).request()).id())
            .toList()
            .subList(990, 1000)
            .forEach(http::awaitEnd);
        heap.add(heapMb(stack.worker()));
        System.out.printf(
            "%d jobs: worker heap %d MB, resident %d MB, its solvers %s MB%n",
            (thousand + 1) * 1000,
            heap.get(thousand),
            residentMb(stack.worker().pid()),
            stack.worker().children().stream().map(child -> residentMb(child.pid())).toList());
      }
      assertThat(heap.get(4) - heap.get(0)).isLessThanOrEqualTo(3);
    }
  }

  private static long cpuMillis(StackNode node) {
    return ProcessHandle.of(node.pid())
        .orElseThrow()
        .info()
        .totalCpuDuration()
        .orElseThrow()
        .toMillis();
  }

  private static double medianMillis(Http http, UUID job) {
    return IntStream.range(0, 41)
        .mapToDouble(
            i -> {
              long start = System.nanoTime();
              http.job(job);
              return (System.nanoTime() - start) / 1e6;
            })
        .sorted()
        .toArray()[20];
  }

  /** What is left after a full collection. */
  private static long heapMb(StackNode node) throws IOException {
    Process histogram =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                Long.toString(node.pid()),
                "GC.class_histogram")
            .start();
    String[] words =
        new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .strip()
            .split("\\s+");
    return Long.parseLong(words[words.length - 1]) >> 20;
  }

  private static long residentMb(long pid) {
    return ResidentMemory.of(pid) >> 20;
  }
}
