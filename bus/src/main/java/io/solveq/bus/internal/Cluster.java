package io.solveq.bus.internal;

import static java.util.Objects.requireNonNull;

import io.solveq.common.internal.Chores;
import io.solveq.common.internal.settings.CannotStart;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.FinalizedVersionRange;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates our topics, and notices when the cluster has gone, come back or been wiped. */
final class Cluster implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);

  private static final int MOST_POOLS = 100;
  private static final String HOUR = "3600000";

  private final KafkaSettings settings;
  private final Map<String, Uuid> topicIds = new ConcurrentHashMap<>();
  private final Map<String, Uuid> configuredFor = new ConcurrentHashMap<>();
  private final Set<String> refusals = ConcurrentHashMap.newKeySet();
  private final Set<String> pools = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Admin admin;
  private volatile boolean reachable;
  private volatile int generation;

  Cluster(KafkaSettings settings) {
    this.settings = settings;
  }

  boolean isReachable() {
    return reachable;
  }

  /** False for a topic that Kafka has refused, to which a producer would wait in vain. */
  boolean has(String topic) {
    return topicIds.containsKey(topic);
  }

  /** Rises when the cluster is back or its topics are new. Older clients hold stale state. */
  int generation() {
    return generation;
  }

  /** Users name pools freely, and must not be able to fill the cluster with topics. */
  boolean hasRoomFor(String pool) {
    return pools.contains(pool) || pools.size() < MOST_POOLS;
  }

  /** Makes sure that a pool has its topic, now and after any wipe. */
  void serve(String pool) {
    if (pools.add(pool) && reachable) {
      check();
    }
  }

  /** Throws {@link CannotStart} for a cluster that can never work, and otherwise never. */
  synchronized void check() {
    try {
      Admin client = admin;
      if (client == null) {
        client = connect();
        admin = client;
        requireShareGroups(client);
      }
      List<String> served = List.copyOf(pools);
      List<String> names = new ArrayList<>(List.of(Topics.CONTROL, Topics.EVENTS));
      served.forEach(pool -> names.add(Topics.jobs(pool)));
      Map<String, KafkaFuture<TopicDescription>> topics =
          client.describeTopics(names).topicNameValues();
      boolean renewed =
          ensure(client, topics, Topics.CONTROL, null)
              | ensure(client, topics, Topics.EVENTS, null);
      for (String pool : served) {
        renewed |= ensure(client, topics, Topics.jobs(pool), Topics.group(pool));
      }
      if (renewed || !reachable) {
        generation++;
        LOG.info("Connected to Kafka at {}", settings.servers());
      }
      reachable = true;
    } catch (CannotStart e) {
      close();
      throw e;
    } catch (KafkaException e) {
      if (reachable || generation == 0) {
        LOG.warn(
            "Kafka at {} is away, so work and news travel through Postgres, more slowly: {}",
            settings.servers(),
            e.getMessage());
      }
      close();
    }
  }

  private Admin connect() {
    try {
      return Admin.create(
          settings.with(
              AdminClientConfig.configNames(),
              "default.api.timeout.ms=5000",
              "request.timeout.ms=4000"));
    } catch (KafkaException e) {
      Throwable root = e;
      while (root.getCause() != null) {
        root = root.getCause();
      }
      // A name that does not resolve yet is an outage; any other refusal is a wrong setting.
      if (String.valueOf(root.getMessage()).contains("No resolvable bootstrap urls")) {
        throw e;
      }
      throw new CannotStart("A SOLVEQ_KAFKA_ setting is wrong: " + root.getMessage());
    }
  }

  private void requireShareGroups(Admin client) {
    FinalizedVersionRange level;
    try {
      level =
          result(client.describeFeatures().featureMetadata())
              .finalizedFeatures()
              .get("share.version");
    } catch (UnsupportedVersionException e) {
      level = null;
    } catch (AuthenticationException e) {
      throw new CannotStart(
          "Kafka at "
              + settings.servers()
              + " refused to let us in: "
              + e.getMessage()
              + ". Check the SOLVEQ_KAFKA_SASL_ and SOLVEQ_KAFKA_SSL_ settings.");
    }
    if (level == null || level.maxVersionLevel() < 1) {
      throw new CannotStart(
          "Kafka at "
              + settings.servers()
              + " has no share groups. Solveq needs Kafka 4.2 or later, with the feature share.version at 1 or more (kafka-features.sh upgrade --feature share.version=1).");
    }
  }

  /** Creates the topic if it is missing. Returns whether it was replaced since the last check. */
  private boolean ensure(
      Admin client,
      Map<String, KafkaFuture<TopicDescription>> described,
      String topic,
      @Nullable String group) {
    Uuid known = topicIds.get(topic);
    permitted(
        "the topic " + topic,
        () -> topicIds.put(topic, idOf(client, requireNonNull(described.get(topic)), topic)));
    Uuid id = topicIds.get(topic);
    if (group != null && id != null && !id.equals(configuredFor.get(group))) {
      // Before anyone joins: a group that starts at the end would pass over waiting records.
      AlterConfigOp earliest =
          new AlterConfigOp(
              new ConfigEntry("share.auto.offset.reset", "earliest"), AlterConfigOp.OpType.SET);
      ConfigResource ofGroup = new ConfigResource(ConfigResource.Type.GROUP, group);
      if (permitted(
          "to configure the group " + group,
          () -> result(client.incrementalAlterConfigs(Map.of(ofGroup, List.of(earliest))).all()))) {
        configuredFor.put(group, id);
      }
    }
    return known != null && !known.equals(id);
  }

  private Uuid idOf(Admin client, KafkaFuture<TopicDescription> described, String topic) {
    try {
      return result(described).topicId();
    } catch (UnknownTopicOrPartitionException e) {
      return create(client, topic);
    }
  }

  /** The answer to a creation has the topic's id only for those who may read its configuration. */
  private Uuid create(Admin client, String topic) {
    // Records only wake processes up, so an hour is plenty. Managed brokers may refuse either.
    List<Map<String, String>> wishes =
        List.of(
            Map.of("retention.ms", HOUR, "segment.ms", HOUR),
            Map.of("retention.ms", HOUR),
            Map.of());
    for (Map<String, String> configs : wishes) {
      try {
        result(
            client
                .createTopics(
                    List.of(new NewTopic(topic, 1, settings.replication()).configs(configs)))
                .all());
        break;
      } catch (TopicExistsException e) {
        break;
      } catch (PolicyViolationException | InvalidConfigurationException e) {
        if (configs.isEmpty()) {
          throw e;
        }
      }
    }
    for (int tries = 0; ; tries++) {
      try {
        return result(
                requireNonNull(client.describeTopics(List.of(topic)).topicNameValues().get(topic)))
            .topicId();
      } catch (UnknownTopicOrPartitionException e) {
        // The broker may not list it yet.
        if (tries == 100 || !Chores.pause(Duration.ofMillis(20))) {
          throw e;
        }
      }
    }
  }

  /** Whether Kafka did it. A refusal is logged once, and costs only what depends on it. */
  private boolean permitted(String what, Runnable request) {
    try {
      request.run();
      refusals.remove(what);
      return true;
    } catch (AuthenticationException e) {
      throw e;
    } catch (PolicyViolationException | InvalidConfigurationException e) {
      // A lack of rights is among the latter.
      if (refusals.add(what)) {
        LOG.warn(
            "Kafka refuses {}, so some work or news travels through Postgres, more slowly: {} See the rights in docs/settings.md.",
            what,
            e.getMessage());
      }
      return false;
    }
  }

  private static <T> T result(KafkaFuture<T> future) {
    try {
      return future.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof KafkaException cause ? cause : new KafkaException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new KafkaException(e);
    }
  }

  @Override
  public void close() {
    reachable = false;
    Admin client = admin;
    admin = null;
    if (client != null) {
      client.close(Duration.ZERO);
    }
  }
}
