package io.solveq.bus.internal;

import io.solveq.common.internal.Json;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hears every new record of a topic. It joins no group, since each process needs them all. */
record Broadcast<T>(KafkaSettings settings, String topic, Class<T> type, Consumer<T> listener) {
  private static final Logger LOG = LoggerFactory.getLogger(Broadcast.class);

  void listenWhile(BooleanSupplier current) {
    Map<String, Object> properties =
        settings.with(
            ConsumerConfig.configNames(),
            "enable.auto.commit=false",
            "auto.offset.reset=latest",
            "allow.auto.create.topics=false",
            "fetch.max.wait.ms=5000");
    KafkaConsumer<byte[], byte[]> consumer =
        new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    try {
      consumer.assign(
          consumer.partitionsFor(topic, Duration.ofSeconds(5)).stream()
              .map(partition -> new TopicPartition(topic, partition.partition()))
              .toList());
      while (current.getAsBoolean()) {
        consumer.poll(Duration.ofSeconds(1)).forEach(this::deliver);
      }
    } finally {
      consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
  }

  private void deliver(ConsumerRecord<byte[], byte[]> record) {
    try {
      listener.accept(Json.read(record.value(), type));
    } catch (RuntimeException e) {
      LOG.warn(
          "Passed over the record at offset {} of {}, which is not one of ours",
          record.offset(),
          topic);
    }
  }
}
