package io.solveq.cli.overview;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.remote.Ids;
import io.solveq.cli.remote.Listing;
import io.solveq.cli.remote.Service;
import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.TerminalTable;
import io.solveq.cli.terminal.TerminalTable.Column;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.common.PoolInfo;
import io.solveq.common.WorkerInfo;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "workers",
    description = "List the live workers, and the load of each pool.",
    footer = {"%nExample:", "  solveq workers --json"})
public final class WorkersCommand implements Runnable {
  @Mixin JsonFlag json = new JsonFlag();

  @Override
  public void run() {
    HttpTransport service = Service.connect();
    JsonNode page = Listing.fetch(service, ServiceCall.get("workers"), Integer.MAX_VALUE);
    json.print(
        page,
        () -> {
          printWorkers(Listing.items(page, WorkerInfo.class));
          Screen.OUT.line();
          printPools(service.items(ServiceCall.get("pools"), PoolInfo.class).toList());
        });
  }

  private static void printWorkers(List<WorkerInfo> workers) {
    if (workers.isEmpty()) {
      Screen.OUT.line("No worker is running.");
      return;
    }
    TerminalTable table =
        new TerminalTable(
            Column.text("WORKER"),
            Column.text("POOL"),
            Column.number("BUSY"),
            Column.number("THREADS").asExtra(),
            Column.number("MEMORY").asExtra(),
            Column.text("JOBS"));
    for (WorkerInfo worker : workers) {
      table.row(
          worker.id() + (worker.draining() ? " (draining)" : ""),
          worker.pool(),
          worker.busySlots() + "/" + worker.slots(),
          worker.threads(),
          worker.memoryMb() + " MB",
          worker.jobs().stream().map(Ids::shorten).reduce((a, b) -> a + " " + b).orElse(null));
    }
    table.print(Screen.OUT);
  }

  private static void printPools(List<PoolInfo> pools) {
    TerminalTable table =
        new TerminalTable(
            Column.text("POOL"),
            Column.number("QUEUED"),
            Column.number("RUNNING"),
            Column.number("SLOTS"),
            Column.number("OLDEST QUEUED").asExtra());
    for (PoolInfo pool : pools) {
      Instant oldest = pool.oldestQueuedAt();
      table.row(
          pool.name(),
          pool.queued(),
          pool.running(),
          pool.slots(),
          oldest == null ? null : Figures.ago(oldest));
    }
    table.print(Screen.OUT);
  }
}
