package org.weir.service;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.weir.events.Topic;

/**
 * Publishes the answers for one input partition. Its transactional id is the partition's, so that
 * opening it fences out the last owner, even one that is only paused and will wake up later.
 */
final class Outlet implements AutoCloseable {
  private static final int MOST_QUEUED_BYTES = Topic.LARGEST_BATCH;

  // A transaction costs the broker several writes, so when answers come thick and fast they are
  // gathered.
  private static final Duration GATHERING = Duration.ofMillis(100);

  private static final int PARCELS_OF_ONE_JOB = 2;

  private final BlockingQueue<Parcel> queue = new LinkedBlockingQueue<>();
  private final Semaphore room = new Semaphore(MOST_QUEUED_BYTES, true);
  private final Thread thread;
  private volatile boolean fenced;
  private volatile boolean closed;
  private volatile @Nullable Throwable fault;

  private record Parcel(Stage.Answer answer, int bytes, Runnable then) {}

  Outlet(Cluster cluster, Stage stage, int partition) {
    String id = stage.group() + "-" + partition;
    thread = Daemon.of(id, () -> run(cluster, id, () -> stage.resume(partition)));
    thread.start();
  }

  /** Whether every earlier owner has been fenced out, and the stage has resumed. */
  boolean hasTakenOver() {
    return fenced;
  }

  /** Queues an answer, waiting for room. What follows is run only if it is committed. */
  void publish(Stage.Answer answer, Runnable then) {
    int bytes =
        Math.min(
            MOST_QUEUED_BYTES,
            answer.records().stream().mapToInt(record -> record.value().length).sum());
    try {
      while (!closed) {
        if (room.tryAcquire(bytes, 1, TimeUnit.SECONDS)) {
          queue.add(new Parcel(answer, bytes, then));
          return;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(e);
    }
  }

  /** Gives the partition up: it must be read again from its last commit. */
  void fail(Throwable cause) {
    fault = cause;
  }

  void requireSound() {
    if (fault != null) {
      throw new KafkaException(thread.getName() + " cannot go on: " + fault, fault);
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  private void run(Cluster cluster, String id, Runnable resume) {
    KafkaProducer<String, byte[]> producer = null;
    try {
      producer = cluster.producer(Map.of("transactional.id", id));
      producer.initTransactions();
      resume.run();
      fenced = true;
      while (!closed) {
        Parcel first = queue.poll(200, TimeUnit.MILLISECONDS);
        if (first != null) {
          // All that came during the last commit shares the next.
          List<Parcel> parcels = new ArrayList<>(List.of(first));
          queue.drainTo(parcels);
          commit(producer, parcels);
          if (parcels.size() > PARCELS_OF_ONE_JOB) {
            Thread.sleep(GATHERING.toMillis());
          }
        }
      }
    } catch (RuntimeException | InterruptedException | ExecutionException | OutOfMemoryError e) {
      fail(e);
    } finally {
      Optional.ofNullable(producer).ifPresent(open -> open.close(Duration.ZERO));
    }
  }

  private void commit(KafkaProducer<String, byte[]> producer, List<Parcel> parcels)
      throws InterruptedException, ExecutionException {
    producer.beginTransaction();
    List<List<Future<RecordMetadata>>> receipts =
        parcels.stream()
            .map(parcel -> parcel.answer().records().stream().map(producer::send).toList())
            .toList();
    producer.commitTransaction();
    for (int i = 0; i < parcels.size(); i++) {
      Parcel parcel = parcels.get(i);
      List<Future<RecordMetadata>> sent = receipts.get(i);
      parcel.answer().published().accept(sent.get(sent.size() - 1).get().offset());
      room.release(parcel.bytes());
      parcel.then().run();
    }
  }
}
