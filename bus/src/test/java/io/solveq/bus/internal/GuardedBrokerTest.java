package io.solveq.bus.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.solveq.common.internal.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A broker with TLS, SASL, exactly the rights of docs/settings.md, and a policy such as managed
 * ones have.
 */
public class GuardedBrokerTest {
  private static final ConditionFactory PATIENTLY = await().atMost(Duration.ofMinutes(1));
  private static final String LOGIN =
      "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"%s\" password=\"secret\"";

  @TempDir static Path folder;
  private static TestBroker broker;

  public static final class NoSegments implements CreateTopicPolicy {
    @Override
    public void validate(RequestMetadata request) {
      if (request.topic().endsWith("forbidden") || request.configs().containsKey("segment.ms")) {
        throw new PolicyViolationException("not on this plan");
      }
    }

    @Override
    public void configure(Map<String, ?> configs) {}

    @Override
    public void close() {}
  }

  @BeforeAll
  static void startTheBroker() throws Exception {
    String keytool =
        "-genkeypair -keyalg EC -dname CN=broker -ext SAN=ip:127.0.0.1 -storepass secret -keystore keys.p12";
    assertThat(
            new ProcessBuilder(
                    Stream.concat(
                            Stream.of(System.getProperty("java.home") + "/bin/keytool"),
                            Stream.of(keytool.split(" ")))
                        .toList())
                .directory(folder.toFile())
                .start()
                .waitFor())
        .isZero();
    broker =
        new TestBroker(
            folder,
            """
        listeners=SASL_SSL://%1$s,CONTROLLER://%2$s
        listener.security.protocol.map=SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT
        inter.broker.listener.name=SASL_SSL
        sasl.enabled.mechanisms=PLAIN
        sasl.mechanism.inter.broker.protocol=PLAIN
        listener.name.sasl_ssl.plain.sasl.jaas.config=LOGIN user_admin="secret" user_solveq="secret";
        ssl.keystore.location=KEYS
        ssl.keystore.password=secret
        ssl.truststore.location=KEYS
        ssl.truststore.password=secret
        authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
        super.users=User:admin;User:ANONYMOUS
        create.topic.policy.class.name=POLICY
        """
                .replace("LOGIN", LOGIN.formatted("admin"))
                .replace("KEYS", folder.resolve("keys.p12").toString())
                .replace("POLICY", NoSegments.class.getName()));
    List<AclBinding> rights =
        Stream.concat(
                Stream.of(AclOperation.CREATE, AclOperation.READ, AclOperation.WRITE)
                    .map(operation -> right(ResourceType.TOPIC, "solveq.", operation)),
                Stream.of(AclOperation.READ, AclOperation.ALTER_CONFIGS)
                    .map(operation -> right(ResourceType.GROUP, "solveq.workers.", operation)))
            .toList();
    try (Admin admin =
        Admin.create(KafkaSettings.of(as("admin")).with(AdminClientConfig.configNames()))) {
      admin.createAcls(rights).all().get();
      PATIENTLY.until(
          () -> admin.describeAcls(AclBindingFilter.ANY).values().get().size() == rights.size());
    }
  }

  private static AclBinding right(ResourceType type, String prefix, AclOperation operation) {
    return new AclBinding(
        new ResourcePattern(type, prefix, PatternType.PREFIXED),
        new AccessControlEntry("User:solveq", "*", operation, AclPermissionType.ALLOW));
  }

  private static Settings as(String user) {
    return new Settings(
        Map.of(
            "SOLVEQ_KAFKA_BOOTSTRAP_SERVERS",
            broker.address,
            "SOLVEQ_KAFKA_SECURITY_PROTOCOL",
            "SASL_SSL",
            "SOLVEQ_KAFKA_SASL_MECHANISM",
            "PLAIN",
            "SOLVEQ_KAFKA_SASL_JAAS_CONFIG",
            LOGIN.formatted(user) + ";",
            "SOLVEQ_KAFKA_SSL_TRUSTSTORE_LOCATION",
            folder.resolve("keys.p12").toString(),
            "SOLVEQ_KAFKA_SSL_TRUSTSTORE_PASSWORD",
            "secret"));
  }

  @AfterAll
  static void stopTheBroker() {
    broker.close();
  }

  @Test
  void workCancelsAndNewsAllTravelThoughOnePoolsTopicIsRefused() {
    BusTest.Taker taker = new BusTest.Taker(new AtomicInteger());
    AtomicInteger cancels = new AtomicInteger();
    AtomicInteger news = new AtomicInteger();
    UUID job = UUID.randomUUID();
    try (Bus bus = Bus.open(as("solveq"), "default")) {
      bus.onJobs("default", taker);
      bus.onCancel(id -> cancels.incrementAndGet());
      bus.onNews(heard -> news.incrementAndGet());

      PATIENTLY.until(
          () -> {
            List.of("forbidden", "default").forEach(pool -> bus.offer(pool, job, null, () -> {}));
            bus.cancel(job);
            bus.tell(new Topics.News(job, 1, false));
            return taker.jobs().get() > 0 && cancels.get() > 0 && news.get() > 0;
          });
      assertThat(bus.isReachable()).isTrue();
    }
  }
}
