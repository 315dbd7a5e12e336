package io.solveq.bus.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/**
 * Takes a pool's records while the worker has room. They are acknowledged after the claim, never
 * after the solve. Their content is not read: Postgres decides which job is next. So the records
 * that a backlog leaves behind cost one empty claim for each batch.
 */
record ShareGroup(KafkaSettings settings, String pool, JobTaker taker, Runnable wakeAnother) {
  private static final Duration TURN = Duration.ofSeconds(1);

  /** Each worker that is woken may wake as many again, so a burst spreads through a large pool. */
  private static final int MOST_PASSED_ON = 2;

  void listenWhile(BooleanSupplier current) {
    Map<String, Object> properties =
        settings.with(
            ConsumerConfig.configNames(),
            "max.poll.interval.ms=" + Integer.MAX_VALUE,
            "allow.auto.create.topics=false",
            "fetch.max.wait.ms=2000");
    properties.put("group.id", Topics.group(pool));
    properties.put("share.acknowledgement.mode", "implicit");
    KafkaShareConsumer<byte[], byte[]> consumer =
        new KafkaShareConsumer<>(
            properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    try {
      consumer.subscribe(List.of(Topics.jobs(pool)));
      // After an empty poll the consumer goes on fetching by itself. If the worker fills up
      // meanwhile, we must still collect those records, or they would sit here locked.
      boolean fetching = false;
      while (current.getAsBoolean()) {
        if (fetching || taker.awaitRoom(TURN)) {
          int records = consumer.poll(TURN).count();
          fetching = records == 0;
          if (!fetching && !taker.take(records)) {
            IntStream.range(0, Math.min(records, MOST_PASSED_ON)).forEach(i -> wakeAnother.run());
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
