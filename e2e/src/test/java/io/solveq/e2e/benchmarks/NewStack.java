package io.solveq.e2e.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.solveq.common.Job;
import io.solveq.common.Solution;
import io.solveq.e2e.benchmarks.Measurements.Pairs;
import io.solveq.e2e.benchmarks.ResultTable.Target;
import io.solveq.e2e.support.Http;
import io.solveq.formats.internal.Reference;
import java.util.List;
import java.util.stream.Stream;

/** A stack's first hundred jobs, from the moment that it says it is ready. */
final class NewStack {
  private static final int STACKS = 3;
  private static final int KNAPSACKS = 30;
  private static final int UPLOADS_OF_EACH = 14;

  private NewStack() {}

  static void measure(BenchmarkStack service, ResultTable results) throws Exception {
    List<Reference.Row> files =
        Stream.of("afiro", "adlittle", "blend", "e226", "boeing1")
            .map(name -> Reference.row("mps/" + name + ".mps.gz"))
            .toList();
    Measurements warm = Measurements.of(2 * KNAPSACKS, () -> TinySolves.millisToResult(service));
    // The client's own code must be warm.
    Measurements.of(100, () -> uploadMillis(service, files.get(0)));
    Measurements first = new Measurements();
    Measurements medians = new Measurements();
    Pairs uploads = new Pairs(new Measurements(), new Measurements());
    for (int stack = 0; stack < STACKS; stack++) {
      service.renew();
      double opening = TinySolves.millisToResult(service);
      first.add(opening);
      Measurements early = Measurements.of(KNAPSACKS - 1, () -> TinySolves.millisToResult(service));
      early.add(opening);
      medians.add(early.median());
      for (int round = 0; round < UPLOADS_OF_EACH; round++) {
        for (Reference.Row file : files) {
          uploads.ours().add(uploadMillis(service, file));
          TimedSolver.Result byHand = CbcByHand.solve(file, 1, 10);
          assertThat(byHand.finished()).isTrue();
          uploads.peer().add(1e3 * byHand.seconds());
        }
      }
    }
    results.ratio(
        "The first job of a new stack",
        "a warm stack",
        new Pairs(first, warm),
        first.times(1 / warm.median()),
        "ms",
        Target.atMost(10));
    results.ratio(
        "The median of its first 30",
        "a warm stack",
        new Pairs(medians, warm),
        medians.times(1 / warm.median()),
        "ms",
        Target.atMost(2));
    results.ratio(
        "A small uploaded LP, among its first 100",
        "`cbc` by hand",
        uploads,
        "ms",
        Target.atMost(1.2));
  }

  private static double uploadMillis(BenchmarkStack service, Reference.Row file) throws Exception {
    Http http = new Http(service.uri());
    Http.Upload upload = Http.Upload.of(file.path());
    Thread.sleep(50);
    long start = System.nanoTime();
    Job job = http.upload("/v1/jobs?wait=60", null, upload).expect(200).as(Job.class);
    Solution solution = http.get("/v1/jobs/" + job.id() + "/solution").as(Solution.class);
    double millis = 1e3 * Measurements.secondsSince(start);
    assertThat(solution.objective()).isCloseTo(file.objective(), withinPercentage(1e-4));
    return millis;
  }
}
