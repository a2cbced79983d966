package org.weir.ingest;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.api.trace.Tracer;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.weir.events.Topic;
import org.weir.service.Cluster;
import org.weir.service.Groups;

/** Runs the {@link Ledger} on Kafka Streams, and reports its health. */
@Singleton
class LedgerStream {
  private static final Logger LOG = Logger.getLogger(LedgerStream.class);
  private static final String PREFIX = "weir.ingest.streams.";

  private final Supplier<KafkaStreams> factory;
  private volatile @Nullable KafkaStreams streams;

  LedgerStream(Cluster cluster, MeterRegistry metrics, Tracer tracer) {
    Gauge.builder("weir.consumer.lag.records", this::unread)
        .tag("group", Groups.LEDGER)
        .register(metrics);
    factory =
        () ->
            new KafkaStreams(
                Ledger.topology(metrics, tracer),
                cluster.settings(PREFIX, Map.of("application.id", Groups.LEDGER)));
  }

  void start(@Observes StartupEvent start) {
    KafkaStreams started = factory.get();
    started.setUncaughtExceptionHandler(
        fault -> {
          LOG.error("The ledger's thread failed; starting another from the last commit", fault);
          return StreamThreadExceptionResponse.REPLACE_THREAD;
        });
    started.start();
    streams = started;
  }

  void stop(@Observes ShutdownEvent stop) {
    Optional.ofNullable(streams)
        .ifPresent(
            running ->
                running.close(
                    new KafkaStreams.CloseOptions()
                        .timeout(Duration.ofSeconds(10))
                        .leaveGroup(true)));
  }

  @jakarta.enterprise.inject.Produces
  @Readiness
  HealthCheck ready() {
    return () -> health(state() == KafkaStreams.State.RUNNING);
  }

  @jakarta.enterprise.inject.Produces
  @Liveness
  HealthCheck live() {
    return () -> health(state() != KafkaStreams.State.ERROR);
  }

  private HealthCheckResponse health(boolean up) {
    return HealthCheckResponse.named("ledger").status(up).withData("state", state().name()).build();
  }

  private double unread() {
    return Optional.ofNullable(streams).stream()
        .flatMap(running -> running.metrics().values().stream())
        .filter(metric -> metric.metricName().name().equals("records-lag"))
        .filter(
            metric -> Topic.SUBMISSIONS.topicName().equals(metric.metricName().tags().get("topic")))
        .mapToDouble(metric -> ((Number) metric.metricValue()).doubleValue())
        .filter(Double::isFinite)
        .sum();
  }

  private KafkaStreams.State state() {
    return Optional.ofNullable(streams).map(KafkaStreams::state).orElse(KafkaStreams.State.CREATED);
  }
}
