package io.solveq.api.internal.history;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.api.internal.http.Attachments;
import io.solveq.api.internal.http.Call;
import io.solveq.common.Job;
import io.solveq.common.Page;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.jobs.History;
import io.solveq.db.internal.jobs.HistoryFilter;
import io.solveq.formats.internal.tables.CsvOutput;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The history, as pages of JSON or as one CSV file. */
@Path("/v1")
public final class HistoryResource {
  private static final int EXPORT_BATCH = 1000;
  private static final List<String> COLUMNS =
      List.of(
          "id",
          "name",
          "model",
          "model_version",
          "variant",
          "state",
          "termination",
          "sense",
          "objective",
          "bound",
          "relative_gap",
          "absolute_gap",
          "solution_count",
          "verified",
          "solver",
          "solve_time",
          "pool",
          "priority",
          "labels",
          "parameters",
          "instance_hash",
          "parent_id",
          "study_id",
          "error",
          "created_at",
          "started_at",
          "finished_at",
          "proof",
          "model_digest");

  private final History history;

  HistoryResource(History history) {
    this.history = history;
  }

  @GET
  @Path("/jobs")
  public Response list(RoutingContext context) {
    Call call = Call.of(context, HistoryQuery.parameters("limit", "cursor", "format"));
    HistoryFilter filter = HistoryQuery.filter(call);
    if (call.choice("format", "json", "csv").equals("csv")) {
      long most = call.number("limit", Long.MAX_VALUE, 1, Integer.MAX_VALUE);
      // Read before the response begins, while an outage can still be a 503.
      List<Job> first = history.list(call.tenant(), filter, HistoryQuery.after(call), EXPORT_BATCH);
      return Attachments.attachment(
          (StreamingOutput) out -> export(call.tenant(), filter, first, most, out),
          Attachments.CSV,
          "jobs.csv");
    }
    int limit = call.limit();
    List<Job> jobs = history.list(call.tenant(), filter, HistoryQuery.after(call), limit + 1);
    Page<Job> page = call.page(jobs, last -> HistoryQuery.cursor(last.createdAt(), last.id()));
    return Response.ok(page, MediaType.APPLICATION_JSON).build();
  }

  private void export(
      String tenant, HistoryFilter filter, List<Job> first, long most, OutputStream out)
      throws IOException {
    // Not closed on a failure: the response must break off, and not look whole.
    CsvOutput csv = new CsvOutput(out);
    csv.row(COLUMNS);
    Iterator<Job> jobs =
        Stream.iterate(
                first,
                batch -> !batch.isEmpty(),
                batch -> history.list(tenant, filter, after(batch), EXPORT_BATCH))
            .flatMap(List::stream)
            .limit(most)
            .iterator();
    while (jobs.hasNext()) {
      JsonNode job = Json.MAPPER.valueToTree(jobs.next());
      csv.row(COLUMNS.stream().map(column -> cell(job.path(column))).toList());
    }
    csv.close();
  }

  private static History.After after(List<Job> batch) {
    Job last = batch.get(batch.size() - 1);
    return new History.After(last.createdAt(), last.id());
  }

  private static Object cell(JsonNode value) {
    if (value.isNumber()) {
      return value.numberValue();
    }
    return value.isContainerNode() ? value.toString() : value.asText("");
  }
}
