package io.solveq.bus.internal;

import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.Setting;
import io.solveq.common.internal.settings.Settings;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;

/** Kafka's client properties: SOLVEQ_KAFKA_SECURITY_PROTOCOL sets security.protocol, and so on. */
record KafkaSettings(Map<String, String> given, short replication) {
  private static final String PREFIX = "SOLVEQ_KAFKA_";

  /** Kubernetes sets these for a service that is called solveq-kafka. */
  private static final Pattern SERVICE_LINK = Pattern.compile("(port|service)(\\..*)?");

  static KafkaSettings of(Settings settings) {
    settings.required(Setting.KAFKA_BOOTSTRAP_SERVERS, "localhost:9092");
    Map<String, String> given = new HashMap<>();
    for (Map.Entry<String, String> set : settings.environment().entrySet()) {
      String variable = set.getKey();
      if (!variable.startsWith(PREFIX)
          || set.getValue().isBlank()
          || variable.equals(Setting.KAFKA_REPLICATION.variable())) {
        continue;
      }
      String name = variable.substring(PREFIX.length()).toLowerCase(Locale.ROOT).replace('_', '.');
      if (ConsumerConfig.configNames().contains(name)
          || ProducerConfig.configNames().contains(name)
          || AdminClientConfig.configNames().contains(name)) {
        given.put(name, set.getValue());
      } else if (!SERVICE_LINK.matcher(name).matches()) {
        throw new CannotStart(
            variable
                + " would set \""
                + name
                + "\", which Kafka's clients do not have. Use a property's name in capitals, as in SOLVEQ_KAFKA_SECURITY_PROTOCOL.");
      }
    }
    return new KafkaSettings(given, (short) settings.integer(Setting.KAFKA_REPLICATION, -1, 1, 9));
  }

  String servers() {
    return given.getOrDefault("bootstrap.servers", "");
  }

  /** The operator's properties that one kind of client knows, over our name=value defaults. */
  Map<String, Object> with(Set<String> known, String... defaults) {
    Map<String, Object> properties = new HashMap<>();
    Stream.of(defaults).map(pair -> pair.split("=", 2)).forEach(p -> properties.put(p[0], p[1]));
    properties.put("enable.metrics.push", false);
    properties.put("metric.reporters", "");
    given.keySet().stream().filter(known::contains).forEach(n -> properties.put(n, given.get(n)));
    return properties;
  }
}
