package io.solveq.cli.stack;

import java.nio.file.Files;
import java.nio.file.Path;
import kafka.tools.StorageTool;

/** The broker's process. Formatting here, on the first start, saves starting a second JVM. */
final class BrokerMain {
  private BrokerMain() {}

  /** Takes the properties file and the cluster's id. */
  public static void main(String[] args) {
    if (!Files.exists(Path.of("log/meta.properties"))) {
      String[] format = {"format", "--config", args[0], "--cluster-id", args[1]};
      int status = StorageTool.execute(format, System.out);
      if (status != 0) {
        System.exit(status);
      }
    }
    kafka.Kafka.main(new String[] {args[0]});
  }
}
