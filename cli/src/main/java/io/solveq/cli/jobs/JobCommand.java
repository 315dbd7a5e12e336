package io.solveq.cli.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.remote.Ids;
import io.solveq.cli.remote.Service;
import io.solveq.cli.reports.JobReport;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.client.internal.Wire;
import io.solveq.common.Job;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.Callable;
import picocli.CommandLine.Parameters;

/** A command about one job. */
abstract class JobCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "ID",
      description = "The job's id, the start of it, or `last`.")
  String id = "";

  /** Returns the exit status. */
  abstract int run(HttpTransport service, UUID job) throws IOException;

  @Override
  public final Integer call() throws IOException {
    HttpTransport service = Service.connect();
    return run(service, Ids.job(service, id));
  }

  /** Prints the job that a call answers with. */
  static Job show(HttpTransport service, ServiceCall call, JsonFlag json) {
    JsonNode answer = service.json(call);
    Job job = Wire.convert(answer, Job.class);
    json.print(
        answer,
        () -> {
          JobReport.identity(job);
          JobReport.result(job);
        });
    return job;
  }
}
