package io.solveq.bus.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.solveq.common.internal.settings.CannotStart;
import io.solveq.common.internal.settings.Settings;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KafkaSettingsTest {
  private static KafkaSettings with(String variable, String value) {
    return KafkaSettings.of(
        new Settings(Map.of("SOLVEQ_KAFKA_BOOTSTRAP_SERVERS", "localhost:9092", variable, value)));
  }

  @Test
  void anOperatorsPropertyReplacesOurDefaultInTheClientsThatKnowIt() {
    KafkaSettings settings = with("SOLVEQ_KAFKA_LINGER_MS", "7");

    assertThat(settings.with(ProducerConfig.configNames(), "linger.ms=250", "acks=1"))
        .containsEntry("linger.ms", "7")
        .containsEntry("acks", "1");
    assertThat(settings.with(ConsumerConfig.configNames()))
        .containsEntry("bootstrap.servers", "localhost:9092")
        .doesNotContainKey("linger.ms");
  }

  @Test
  void aPropertyThatNoClientHasIsRefused() {
    assertThatThrownBy(() -> with("SOLVEQ_KAFKA_SECURITY_PROTOCL", "SSL"))
        .isInstanceOf(CannotStart.class)
        .hasMessageContainingAll("SOLVEQ_KAFKA_SECURITY_PROTOCL", "security.protocl");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PORT", "PORT_9092_TCP_ADDR", "SERVICE_HOST"})
  void whatKubernetesSetsForAServiceIsPassedOver(String name) {
    assertThat(with("SOLVEQ_KAFKA_" + name, "x").given()).containsOnlyKeys("bootstrap.servers");
  }

  @Test
  void replicationIsTheBrokersDefaultUnlessItIsSet() {
    assertThat(with("SOLVEQ_KAFKA_REPLICATION", "").replication()).isEqualTo((short) -1);
    assertThat(with("SOLVEQ_KAFKA_REPLICATION", "3").replication()).isEqualTo((short) 3);
  }
}
