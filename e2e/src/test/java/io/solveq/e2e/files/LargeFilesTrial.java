package io.solveq.e2e.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.solveq.catalog.internal.Catalog;
import io.solveq.catalog.internal.CatalogModel;
import io.solveq.common.Job;
import io.solveq.common.JobState;
import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.TestStack;
import io.solveq.formats.internal.ProgramFiles;
import io.solveq.formats.internal.documents.Documents;
import io.solveq.formats.internal.files.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Large inputs against an API with a heap of 512 MB. It measures time, so it runs on request. */
class LargeFilesTrial {
  private static final int MEGABYTE = 1 << 20;

  @TempDir Path folder;

  @Test
  void aSmallHeapTakesALargeFileAndRefusesHostileOnesQuickly() throws IOException {
    try (TestStack stack =
        TestStack.named("large-files").setting("SOLVEQ_SLOTS", "1").apis(0).build()) {
      stack.addApi(Map.of(), "-Xmx512m", "-XX:TieredStopAtLevel=4");
      Http http = stack.start().http();
      ObjectNode request = Solves.request("mip");
      request.withObjectProperty("options").put("time_limit", 15);
      http.solve(request, Http.Upload.of(CoveringFile.write(folder, 1)));

      Http.Upload large = Http.Upload.of(CoveringFile.write(folder, 200));
      assertThat(large.content().length).isGreaterThan(200_000_000);
      long start = System.nanoTime();
      Job accepted = http.submit(request, large);
      report("200 MB accepted", start);
      Job job = http.awaitEnd(accepted.id());
      report("200 MB ended as " + job.termination(), start);
      assertThat(job.state()).as("%s", job).isEqualTo(JobState.SUCCEEDED);

      Http.Upload bomb = HostileFilesTest.tenGigabytesOfZeros();
      start = System.nanoTime();
      http.upload("/v1/jobs", request, bomb).expect(413);
      assertThat(report("10 GB refused", start)).isLessThan(5);
      start = System.nanoTime();
      http.post("/v1/jobs", HostileFilesTest.deeplyNestedRequest()).expect(413);
      assertThat(report("deep JSON refused", start)).isLessThan(5);

      http.get("/q/health/ready").expect(200);
      assertThat(stack.api().log()).doesNotContain("OutOfMemoryError");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mps", "lp", "json", "csv"})
  void tenTimesTheSizeCostsAboutTenTimesAsMuch(String format) throws IOException {
    Runnable small = reader(format, 1);
    Runnable large = reader(format, 10);
    large.run();
    Cost once = Cost.leastOf(small);
    Cost tenfold = Cost.leastOf(large);
    System.out.printf(
        Locale.ROOT, "TRIAL %s: %s, and at ten times the size %s%n", format, once, tenfold);
    assertThat(tenfold.seconds() / once.seconds()).isLessThan(15);
    assertThat(tenfold.megabytesAllocated() / once.megabytesAllocated()).isLessThan(15);
  }

  /** Of the reading thread alone, so that other work on the machine does not count. */
  private record Cost(double seconds, double megabytesAllocated) {
    static Cost leastOf(Runnable work) {
      var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
      double seconds = Double.MAX_VALUE;
      long allocated = 0;
      for (int run = 0; run < 3; run++) {
        long time = threads.getCurrentThreadCpuTime();
        allocated = -threads.getCurrentThreadAllocatedBytes();
        work.run();
        allocated += threads.getCurrentThreadAllocatedBytes();
        seconds = Math.min(seconds, (threads.getCurrentThreadCpuTime() - time) / 1e9);
      }
      return new Cost(seconds, (double) (allocated / MEGABYTE));
    }
  }

  private Runnable reader(String format, int scale) throws IOException {
    Catalog catalog = Catalog.bundled();
    if (format.equals("mps") || format.equals("lp")) {
      InputFile mps = InputFile.of("model.mps", CoveringFile.write(folder, 10 * scale));
      ByteArrayOutputStream lp = new ByteArrayOutputStream();
      if (format.equals("lp")) {
        ProgramFiles.writeLp(ProgramFiles.read(mps).program(), lp);
      }
      InputFile file = format.equals("lp") ? InputFile.of("model.lp", lp.toByteArray()) : mps;
      return () -> ProgramFiles.read(file);
    }
    CatalogModel knapsack = catalog.find("knapsack").orElseThrow();
    InputFile json = knapsack.generate(1, 50_000 * scale);
    Stream<Http.Upload> tables =
        Stream.of(Saving.PLAIN_CSV.save(knapsack.schema(), Documents.read(json)));
    List<InputFile> files =
        format.equals("json")
            ? List.of(json)
            : tables.map(t -> InputFile.of(t.name(), t.content())).toList();
    return () -> knapsack.read(files);
  }

  private static double report(String what, long start) {
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(Locale.ROOT, "TRIAL %s after %.2f s%n", what, seconds);
    return seconds;
  }
}
