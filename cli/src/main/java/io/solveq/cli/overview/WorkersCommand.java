package io.solveq.cli.overview;

import com.fasterxml.jackson.databind.JsonNode;
import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.remote.Ids;
import io.solveq.cli.remote.Listing;
import io.solveq.cli.remote.Service;
import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.TerminalTable;
import io.solveq.client.internal.HttpTransport;
import io.solveq.client.internal.ServiceCall;
import io.solveq.common.PoolInfo;
import io.solveq.common.WorkerInfo;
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
    new TerminalTable<>(workers)
        .text("WORKER", worker -> worker.id() + (worker.draining() ? " (draining)" : ""))
        .text("POOL", WorkerInfo::pool)
        .number("BUSY", worker -> worker.busySlots() + "/" + worker.slots())
        .extras(true)
        .number("THREADS", WorkerInfo::threads)
        .number("MEMORY", worker -> worker.memoryMb() + " MB")
        .extras(false)
        .text(
            "JOBS",
            w -> w.jobs().stream().map(Ids::shorten).reduce((a, b) -> a + " " + b).orElse(null))
        .print(Screen.OUT);
  }

  private static void printPools(List<PoolInfo> pools) {
    new TerminalTable<>(pools)
        .text("POOL", PoolInfo::name)
        .number("QUEUED", PoolInfo::queued)
        .number("RUNNING", PoolInfo::running)
        .number("SLOTS", PoolInfo::slots)
        .extras(true)
        .number("OLDEST QUEUED", pool -> Figures.ago(pool.oldestQueuedAt()))
        .print(Screen.OUT);
  }
}
