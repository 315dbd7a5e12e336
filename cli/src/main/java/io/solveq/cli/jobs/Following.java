package io.solveq.cli.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.outcome.Exit;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.outcome.OnInterrupt;
import io.solveq.cli.remote.Ids;
import io.solveq.cli.reports.JobReport;
import io.solveq.cli.reports.ProgressLine;
import io.solveq.cli.requests.QueueFlags;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.Style;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.JobEvents;
import io.solveq.client.internal.ServiceCall;
import io.solveq.client.internal.Wire;
import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.Solution;
import io.solveq.common.Termination;
import java.util.UUID;
import java.util.stream.Stream;

/** Stays with a job until it ends, and reports on it. */
public final class Following {
  private Following() {}

  /** Shows progress until the job's last event. */
  public static void progress(HttpTransport service, UUID id, ProgressLine line) {
    try (line;
        Stream<JsonNode> events = JobEvents.stream(service, id, 0)) {
      events.forEach(event -> line.show(Wire.convert(event, Event.class)));
    }
  }

  /** Sends a submission or a rerun, and returns the exit status. */
  static int start(HttpTransport service, ServiceCall call, QueueFlags queue, JsonFlag json) {
    JsonNode accepted = service.json(queue.keyed(call));
    Job job = Wire.convert(accepted, Job.class);
    if (queue.detaches()) {
      job.warnings().forEach(warning -> Screen.ERR.line("warning: ", warning));
      json.print(accepted, () -> Screen.OUT.line(job.id()));
      return Exit.DONE;
    }
    Screen.ERR.line(Style.FAINT.of("Job " + Ids.shorten(job.id()) + " is accepted."));
    return watch(service, job, json);
  }

  /** Ctrl-C leaves the job running. */
  static int watch(HttpTransport service, Job job, JsonFlag json) {
    if (job.waitingReason() != null) {
      Screen.ERR.line(Style.DOUBTFUL.of("It waits: " + job.waitingReason()));
    }
    ProgressLine line = new ProgressLine(Screen.ERR);
    OnInterrupt detach = new OnInterrupt(() -> sayDetached(line, Ids.shorten(job.id())));
    try (detach) {
      progress(service, job.id(), line);
    }
    JsonNode answer = service.json(ServiceCall.get("jobs", job.id()));
    Job ended = Wire.convert(answer, Job.class);
    json.print(answer, () -> report(service, ended));
    return Exit.of(ended);
  }

  private static void sayDetached(ProgressLine line, String id) {
    line.close();
    Screen.ERR.line("Detached. The job goes on.");
    Screen.ERR.line("  solveq watch ", id, "    to return to it");
    Screen.ERR.line("  solveq cancel ", id, "   to stop it, and keep its best solution");
  }

  private static void report(HttpTransport service, Job job) {
    JobReport.identity(job);
    JobReport.result(job);
    if (job.objective() != null) {
      ServiceCall solution = ServiceCall.get("jobs", job.id(), "solution");
      String text = service.text(solution.query("format", "text"));
      JobReport.solutionText(text, "solveq solution " + Ids.shorten(job.id()));
      if (!job.changes().isEmpty()) {
        JobReport.violations(service.read(solution, Solution.class).violations());
      }
    } else if (job.termination() == Termination.INFEASIBLE
        || job.termination() == Termination.UNBOUNDED) {
      Screen.ERR.line(Style.FAINT.of("To see why: solveq explain " + Ids.shorten(job.id())));
    }
  }
}
