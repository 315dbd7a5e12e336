package io.solveq.e2e.files;

import static io.solveq.e2e.files.Solves.http;
import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.e2e.support.Http;
import io.solveq.e2e.support.Reply;
import io.solveq.formats.internal.Reference;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostileFilesTest {
  /** Gzip members may follow each other, so 10 GB of zeros take a moment to make. */
  static Http.Upload tenGigabytesOfZeros() throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(new byte[16 << 20]);
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int i = 0; i < 640; i++) {
      member.writeTo(all);
    }
    return new Http.Upload("model.mps.gz", all.toByteArray());
  }

  static String deeplyNestedRequest() {
    return "{\"model\": \"knapsack\", \"instance\": "
        + "[".repeat(100_000)
        + "]".repeat(100_000)
        + "}";
  }

  @AfterEach
  void theApiIsStillWell() {
    http().get("/q/health/ready").expect(200);
  }

  @Test
  void aFileThatUnpacksToTenGigabytesIsRefused() throws IOException {
    Reply reply = http().upload("/v1/jobs", Solves.request("mip"), tenGigabytesOfZeros());
    assertThat(reply.expect(413).text()).contains("SOLVEQ_MAX_COMPRESSION_RATIO");
  }

  @Test
  void jsonNestedAHundredThousandDeepIsRefused() {
    assertThat(http().post("/v1/jobs", deeplyNestedRequest()).expect(413).text())
        .contains("SOLVEQ_MAX_NESTING");
  }

  @ParameterizedTest
  @CsvSource({"mps/exmip1.mps, ENDATA", "lp/exmip1.lp, End", "lp/circle.lp, End"})
  void aPublishedFileWithoutItsEndIsRefused(String name, String marker) {
    byte[] whole = Reference.text(name).getBytes(StandardCharsets.UTF_8);
    int end = Reference.text(name).lastIndexOf(marker);
    Http.Upload cut = new Http.Upload("model", Arrays.copyOf(whole, end));
    assertThat(http().upload("/v1/jobs", Solves.request("mip"), cut).expect(400).text())
        .contains("cut short");
  }
}
