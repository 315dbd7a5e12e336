package io.solveq.bus.internal;

import io.solveq.common.internal.Chores;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends from a thread of its own, since a producer blocks when Kafka is away. It may drop records.
 */
final class Sender implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Sender.class);

  /** A batch costs Kafka and its consumers about as much as a single record. */
  private static final Duration GATHERING_UNDER_LOAD = Duration.ofMillis(10);

  private final KafkaSettings settings;
  private final Cluster cluster;
  private final ThreadPoolExecutor thread =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          TimeUnit.SECONDS,
          new ArrayBlockingQueue<>(10_000),
          Chores.daemons("kafka-sender"),
          new ThreadPoolExecutor.DiscardPolicy());
  private @Nullable KafkaProducer<byte[], byte[]> producer;
  private int generation;
  private int urgent;
  private final AtomicBoolean lingering = new AtomicBoolean();

  Sender(KafkaSettings settings, Cluster cluster) {
    this.settings = settings;
    this.cluster = cluster;
  }

  /** Runs {@code first} on the sending thread, and {@code sent} once Kafka has the record. */
  void send(Runnable first, ProducerRecord<byte[], byte[]> record, Runnable sent) {
    attempt(
        () -> {
          first.run();
          if (!cluster.has(record.topic())) {
            return;
          }
          producer()
              .send(
                  record,
                  (metadata, failure) -> {
                    if (failure == null) {
                      sent.run();
                    }
                  });
          urgent++;
        });
  }

  /** The record leaves with the next one that is urgent, or when the producer stops lingering. */
  void sendSoon(ProducerRecord<byte[], byte[]> record) {
    if (cluster.has(record.topic())) {
      lingering.set(true);
      attempt(() -> producer().send(record));
    }
  }

  /** Sends off what {@link #sendSoon} has left waiting. */
  void hurry() {
    if (lingering.getAndSet(false)) {
      attempt(() -> urgent++);
    }
  }

  /** Connects ahead of the first record, which would otherwise pay for it. */
  void warmUp() {
    attempt(() -> producer().partitionsFor(Topics.EVENTS));
  }

  private void attempt(Runnable task) {
    thread.execute(
        () -> {
          try {
            if (cluster.isReachable()) {
              task.run();
            }
            flushIfLast();
          } catch (RuntimeException e) {
            LOG.debug("A record was dropped", e);
          }
        });
  }

  /** A lone record leaves at once. Only after several came together do the next ones gather. */
  private void flushIfLast() {
    if (producer != null && urgent > 0 && thread.getQueue().isEmpty()) {
      boolean underLoad = urgent > 1;
      urgent = 0;
      producer.flush();
      if (underLoad) {
        Chores.pause(GATHERING_UNDER_LOAD);
      }
    }
  }

  private KafkaProducer<byte[], byte[]> producer() {
    if (producer == null || generation != cluster.generation()) {
      closeProducer(Duration.ZERO);
      generation = cluster.generation();
      // A record that is lost or doubled does no harm, so one broker's acknowledgement is enough.
      Map<String, Object> properties =
          settings.with(
              ProducerConfig.configNames(),
              "acks=1",
              "enable.idempotence=false",
              "linger.ms=" + Bus.LINGER.toMillis(),
              "max.block.ms=2000",
              "request.timeout.ms=4000",
              "delivery.timeout.ms=5000",
              "buffer.memory=" + (4 << 20));
      producer =
          new KafkaProducer<>(properties, new ByteArraySerializer(), new ByteArraySerializer());
    }
    return producer;
  }

  private void closeProducer(Duration patience) {
    if (producer != null) {
      producer.close(patience);
      producer = null;
    }
  }

  @Override
  public void close() {
    thread.execute(() -> closeProducer(Duration.ofMillis(500)));
    thread.shutdown();
    try {
      thread.awaitTermination(1, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
