package io.solveq.e2e.infrastructure;

import static org.assertj.core.api.Assertions.assertThat;

import io.solveq.cli.stack.Ports;
import io.solveq.common.Job;
import io.solveq.e2e.support.Reply;
import io.solveq.e2e.support.TestStack;
import io.solveq.e2e.testmodels.climb.Climb;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Behind an nginx with no setting but its addresses. Not part of the build. */
class NginxTrial {
  @Test
  void aWaitOutlastsItsMinuteOfPatience() throws IOException {
    TestStack stack = TestStack.shared();
    int port = Ports.free();
    Files.writeString(
        stack.folder().resolve("nginx.conf"),
        """
        daemon off; master_process off; pid nginx.pid; error_log stderr;
        events {}
        http {
          access_log off;
          server { listen %s:%s; location / { proxy_pass %s; } }
        }
        """
            .formatted(Ports.LOOPBACK, port, stack.http().uri()));
    try (Neighbour nginx =
        Neighbour.start(
            stack.folder(), port, "nginx", "-p", stack.folder().toString(), "-c", "nginx.conf")) {
      Reply reply = nginx.http().post("/v1/jobs?wait=65", Climb.endless()).expect(202);

      Job job = reply.as(Job.class);
      assertThat(job.solveTime()).isGreaterThan(60);
      assertThat(reply.header("Location")).endsWith(job.id().toString());
      nginx.http().post("/v1/jobs/" + job.id() + "/cancel?wait=30").expect(200);
    }
  }
}
