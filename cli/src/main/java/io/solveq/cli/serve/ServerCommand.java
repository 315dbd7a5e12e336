package io.solveq.cli.serve;

import io.solveq.cli.outcome.Refusal;
import picocli.CommandLine.Command;

/** The help of {@code api} and {@code worker}. To run one, bin/solveq starts its jar directly. */
public abstract class ServerCommand implements Runnable {
  private static final String SETTINGS =
      "%nIt reads SOLVEQ_DB_URL, SOLVEQ_DB_USER, SOLVEQ_DB_PASSWORD,%n"
          + "SOLVEQ_KAFKA_BOOTSTRAP_SERVERS and the rest of docs/settings.md.%n"
          + "SOLVEQ_JAVA_OPTS holds options for its JVM. Run `solveq migrate` first.%n%nExample:";

  @Override
  public final void run() {
    throw Refusal.badInput("a server is started by bin/solveq, with no other argument");
  }

  @Command(
      name = "api",
      description = "Run the API against your own Postgres and Kafka.",
      footer = {SETTINGS, "  SOLVEQ_HTTP_PORT=9000 solveq api"})
  public static final class Api extends ServerCommand {}

  @Command(
      name = "worker",
      description = "Run a worker against your own Postgres and Kafka.",
      footer = {SETTINGS, "  SOLVEQ_POOL=large SOLVEQ_SLOTS=1 solveq worker"})
  public static final class Worker extends ServerCommand {}
}
