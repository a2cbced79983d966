package org.weir.referencepoints;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.weir.events.Estimates;
import org.weir.events.FittedRun;
import org.weir.events.Json;
import org.weir.events.Run;
import org.weir.events.StockStatus;
import org.weir.events.Topic;
import org.weir.science.numerics.Workers;
import org.weir.service.Archive;
import org.weir.service.Daemon;
import org.weir.service.DrawsPosition;
import org.weir.service.Groups;
import org.weir.service.Job;
import org.weir.service.Records;
import org.weir.service.Stage;
import org.weir.service.Timers;

/** Reads weir.draws and writes weir.status and weir.reference-points, the status first. */
@Singleton
class ReferencePointWorker implements Stage {
  private static final Logger LOG = Logger.getLogger(ReferencePointWorker.class);

  private static final int MOST_WARMED = 100;

  private final Archive archive;
  private final MeterRegistry metrics;
  private final KnownPoints known;
  private final Timer latency;
  private final Executor background =
      Executors.newSingleThreadExecutor(work -> Daemon.of("weir-warm-up", work));

  ReferencePointWorker(Archive archive, MeterRegistry metrics, Workers workers) {
    this.archive = archive;
    this.metrics = metrics;
    this.latency = Timers.spread("weir.status.latency").register(metrics);
    this.known = new KnownPoints(workers);
  }

  @Override
  public String group() {
    return Groups.REFERENCE_POINT;
  }

  @Override
  public Topic input() {
    return Topic.DRAWS;
  }

  @Override
  public void resume(int partition) {
    background.execute(() -> warmUp(new TopicPartition(input().topicName(), partition)));
  }

  @Override
  public boolean isQuick(Job job) {
    return known.has(job.stock(), job.stamp());
  }

  @Override
  public Answer answer(Job job) {
    return publish(job, estimates(job, early -> {}), true);
  }

  @Override
  public Answer answer(Job job, Consumer<Answer> ahead) {
    Timer.Sample clock = Timer.start(metrics);
    List<StockStatus> sent = new ArrayList<>();
    Estimates estimates =
        estimates(
            job,
            early -> {
              if (!job.isAbandoned()) {
                StockStatus status = early.get();
                sent.add(status);
                ahead.accept(new Answer(List.of(record(status)), offset -> time(job)));
              }
            });
    clock.stop(metrics.timer("weir.reference.points", "state", estimates.top().state().word()));
    // Should the rest have failed, the status that went ahead is followed by the failure.
    return publish(job, estimates, !sent.contains(estimates.top()));
  }

  @Override
  public Answer refuse(Job job, FittedRun failure) {
    return publish(job, known.estimates(failure, early -> {}), true);
  }

  private Estimates estimates(Job job, Consumer<Supplier<StockStatus>> ahead) {
    if (job.stamp().posterior().isEmpty()) {
      return known.estimates(archive.fitted(job), ahead);
    }
    Run run = Run.decode(job.value(archive));
    return known
        .recalled(run)
        .orElseGet(
            () ->
                known.estimates(
                    new FittedRun(run, known.fit(run).orElseGet(() -> archive.reusedFit(job))),
                    ahead));
  }

  // Works out the most recently changed stocks ahead of time, so that their next landing is quick.
  private void warmUp(TopicPartition partition) {
    try {
      Map<String, Long> newest = new HashMap<>();
      archive.scan(
          partition,
          0,
          record -> {
            Job.of(record).ifPresent(job -> newest.put(job.stock(), job.offset()));
            return true;
          });
      for (long offset :
          newest.values().stream().sorted(Comparator.reverseOrder()).limit(MOST_WARMED).toList()) {
        Job job = Job.of(archive.at(partition, offset)).orElseThrow();
        if (!isQuick(job)) {
          answer(job); // made, but not sent
        }
      }
    } catch (RuntimeException e) {
      LOG.debugf("Stopped warming up, which costs only time: %s", e);
    }
  }

  private Answer publish(Job job, Estimates estimates, boolean withStatus) {
    ProducerRecord<String, byte[]> half =
        Records.of(Topic.REFERENCE_POINTS, job.stock(), Json.write(estimates));
    new DrawsPosition(job.partition().partition(), job.offset()).addTo(half.headers());
    return withStatus
        ? new Answer(List.of(half, record(estimates.top())), offset -> time(job))
        : new Answer(List.of(half));
  }

  private void time(Job job) {
    job.origin()
        .submitted()
        .ifPresent(
            millis -> latency.record(Duration.ofMillis(System.currentTimeMillis() - millis)));
  }

  private static ProducerRecord<String, byte[]> record(StockStatus status) {
    return Records.of(Topic.STATUS, status.stock(), Json.write(status));
  }
}
