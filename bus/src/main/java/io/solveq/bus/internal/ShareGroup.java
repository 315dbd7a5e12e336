package io.solveq.bus.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.AcknowledgeType;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/**
 * Takes a pool's records one at a time, while the worker has room. A record is acknowledged after
 * the claim, never after the solve. Its content is not read: Postgres decides which job is next.
 */
record ShareGroup(KafkaSettings settings, String pool, JobTaker taker) {
  private static final Duration TURN = Duration.ofSeconds(1);

  void listenWhile(BooleanSupplier current) {
    Map<String, Object> properties =
        settings.with(
            ConsumerConfig.configNames(),
            Map.of("max.poll.interval.ms", Integer.MAX_VALUE, "allow.auto.create.topics", false));
    properties.putAll(
        Map.of(
            "group.id",
            Topics.group(pool),
            "share.acknowledgement.mode",
            "explicit",
            "share.acquire.mode",
            "record_limit",
            "max.poll.records",
            1));
    KafkaShareConsumer<byte[], byte[]> consumer =
        new KafkaShareConsumer<>(
            properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    try {
      consumer.subscribe(List.of(Topics.jobs(pool)));
      // After an empty poll the consumer goes on fetching by itself. If the worker fills up
      // meanwhile, we must still collect that record, or it would sit here locked.
      boolean fetching = false;
      while (current.getAsBoolean()) {
        if (fetching || taker.awaitRoom(TURN)) {
          fetching = true;
          for (ConsumerRecord<byte[], byte[]> record : consumer.poll(TURN)) {
            fetching = false;
            consumer.acknowledge(
                record, taker.take() ? AcknowledgeType.ACCEPT : AcknowledgeType.RELEASE);
          }
          // With room, the acknowledgement rides on the next fetch.
          if (!fetching && !taker.awaitRoom(Duration.ZERO)) {
            consumer.commitAsync();
          }
        }
      }
    } finally {
      consumer.close(Duration.ofMillis(500));
    }
  }
}
