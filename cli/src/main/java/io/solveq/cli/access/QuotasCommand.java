package io.solveq.cli.access;

import io.solveq.cli.outcome.JsonFlag;
import io.solveq.cli.outcome.Refusal;
import io.solveq.cli.requests.Amounts;
import io.solveq.cli.terminal.Figures;
import io.solveq.cli.terminal.Screen;
import io.solveq.cli.terminal.TerminalTable;
import io.solveq.common.Page;
import io.solveq.common.internal.Json;
import io.solveq.db.internal.access.Quotas;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "quotas",
    description = "Set and list the limits on tenants, in the database itself.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"%nExample:", "  solveq quotas set '*' --max-queued 1000"})
public final class QuotasCommand {
  @Command(
      name = "set",
      description = "Replace a tenant's quota. A limit that is not given is lifted.",
      footer = {"%nExample:", "  solveq quotas set planning --max-running 8 --max-time-limit 2h"})
  void set(
      @Parameters(
              paramLabel = "TENANT",
              description = "A tenant, or '*' for all that have no quota of their own.")
          String tenant,
      @Option(names = "--max-queued", paramLabel = "N", description = "Jobs that may wait.")
          @Nullable Integer queued,
      @Option(names = "--max-running", paramLabel = "N", description = "Jobs that may run at once.")
          @Nullable Integer running,
      @Option(
              names = "--max-time-limit",
              paramLabel = "TIME",
              converter = Amounts.Seconds.class,
              description = "The longest time limit of a job.")
          @Nullable Double seconds,
      @Option(
              names = "--requests-per-second",
              paramLabel = "N",
              description = "The rate of requests.")
          @Nullable Integer rate,
      @Mixin DatabaseFlag database) {
    if (!tenant.equals(Quotas.OTHERS)) {
      KeysCommand.requireTenant(tenant);
    }
    requirePositive("--max-queued", queued);
    requirePositive("--max-running", running);
    requirePositive("--max-time-limit", seconds);
    requirePositive("--requests-per-second", rate);
    print(
        database.use(
            db -> {
              Quotas quotas = new Quotas(db);
              quotas.set(new Quotas.Quota(tenant, queued, running, seconds, rate));
              return quotas.all();
            }));
  }

  @Command(
      name = "list",
      description = "List every quota.",
      footer = {"%nExample:", "  solveq quotas list --json"})
  void list(@Mixin DatabaseFlag database, @Mixin JsonFlag json) {
    List<Quotas.Quota> quotas = database.use(db -> new Quotas(db).all());
    json.print(Json.MAPPER.valueToTree(new Page<>(quotas, null)), () -> print(quotas));
  }

  private static void print(List<Quotas.Quota> quotas) {
    new TerminalTable<>(quotas)
        .text("TENANT", Quotas.Quota::tenant)
        .number("QUEUED", Quotas.Quota::maxQueued)
        .number("RUNNING", Quotas.Quota::maxRunning)
        .number(
            "TIME LIMIT", q -> q.maxTimeLimit() == null ? null : Figures.seconds(q.maxTimeLimit()))
        .number("REQUESTS/S", Quotas.Quota::requestsPerSecond)
        .print(Screen.OUT);
  }

  private static void requirePositive(String option, @Nullable Number limit) {
    if (limit != null && limit.doubleValue() <= 0) {
      throw Refusal.badInput(
          option + " is " + limit + ", but must be above 0; leave it out for no limit");
    }
  }
}
