package org.weir.service;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.WakeupException;
import org.jboss.logging.Logger;
import org.weir.events.Topic;

/** Reads whole topics from their start on a thread of its own, and goes on following them. */
public final class TopicFollower implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(TopicFollower.class);
  private static final Duration POLL = Duration.ofMillis(200);

  private final KafkaConsumer<String, byte[]> consumer;
  private final List<Topic> topics;
  private final BiConsumer<Topic, ConsumerRecord<String, byte[]>> listener;
  private final Thread thread = Daemon.of("weir-follower", this::follow);
  private volatile boolean caughtUp;

  public TopicFollower(
      Cluster cluster,
      List<Topic> topics,
      BiConsumer<Topic, ConsumerRecord<String, byte[]>> listener) {
    this.consumer = cluster.consumer(Map.of());
    this.topics = topics;
    this.listener = listener;

    thread.start();
  }

  /** Whether it has read all that the topics held when it began. */
  public boolean isCaughtUp() {
    return caughtUp && isAlive();
  }

  public boolean isAlive() {
    return thread.isAlive();
  }

  @Override
  public void close() {
    consumer.wakeup();
  }

  private void follow() {
    try (consumer) {
      Map<TopicPartition, Long> ends = Map.of();
      while (true) {
        try {
          if (ends.isEmpty()) {
            ends = assign();
          } else {
            poll(ends);
          }
        } catch (RetriableException e) {
          LOG.warnf("Kafka is not answering; trying again: %s", e.getMessage());
        }
      }
    } catch (WakeupException closed) {
      LOG.debug("Stopped following");
    }
  }

  // Empty while a topic that was just created is not yet known to the broker.
  private Map<TopicPartition, Long> assign() {
    List<TopicPartition> partitions =
        topics.stream()
            .flatMap(topic -> consumer.partitionsFor(topic.topicName()).stream())
            .map(info -> new TopicPartition(info.topic(), info.partition()))
            .toList();
    if (partitions.stream().map(TopicPartition::topic).distinct().count() < topics.size()) {
      LockSupport.parkNanos(POLL.toNanos());
      return Map.of();
    }
    consumer.assign(partitions);
    return consumer.endOffsets(partitions);
  }

  private void poll(Map<TopicPartition, Long> ends) {
    caughtUp =
        caughtUp
            || ends.entrySet().stream()
                .allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
    ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
    for (Topic topic : topics) {
      records.records(topic.topicName()).forEach(record -> listener.accept(topic, record));
    }
  }
}
