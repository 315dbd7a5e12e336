package io.solveq.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.solveq.cli.remote.Service;
import io.solveq.cli.reports.JobReport;
import io.solveq.cli.stack.Ports;
import io.solveq.cli.terminal.Screen;
import io.solveq.client.internal.Endpoint;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.client.internal.Wire;
import io.solveq.common.Event;
import io.solveq.common.Job;
import io.solveq.common.internal.Json;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Runs a client command against a dummy server, so that bin/solveq can archive the classes they
 * load.
 */
final class Rehearsal {
  private static final byte[] JOB =
      """
      {"id": "00000000-0000-0000-0000-000000000000", "state": "succeeded", "objective": 1.5,
       "labels": {}, "attempts": [], "warnings": [], "created_at": "2000-01-01T00:00:00Z"}
      """
          .getBytes(StandardCharsets.UTF_8);

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    String[] submit = {"submit", "model", "file", "--gap", "1%", "--time-limit", "1s"};
    Solveq.commandLine(submit).parseArgs(submit);
    Solveq.commandLine();
    HttpServer server = HttpServer.create(new InetSocketAddress(Ports.LOOPBACK, 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, JOB.length);
          exchange.getResponseBody().write(JOB);
          exchange.close();
        });
    server.start();
    try {
      URI url = URI.create("http://" + Ports.LOOPBACK + ":" + server.getAddress().getPort());
      HttpTransport service = Service.connect(new Endpoint(url, null));
      JsonNode answer =
          service.json(ServiceCall.post("jobs").body(Json.MAPPER.createObjectNode(), List.of()));
      Job job = Wire.convert(answer, Job.class);
      Wire.convert(answer, Event.class);
      JobReport.result(job);
      JobReport.history(List.of(job));
      Screen.OUT.json(answer);
    } finally {
      server.stop(0);
      Service.release();
    }
  }
}
