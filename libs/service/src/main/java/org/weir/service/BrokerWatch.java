package org.weir.service;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.Admin;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Asks the cluster every second whether it is there. Kafka's clients wait in silence when it is
 * not.
 */
@Singleton
public class BrokerWatch {
  private static final Logger LOG = Logger.getLogger(BrokerWatch.class);
  private static final Duration BETWEEN = Duration.ofSeconds(1);
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Cluster cluster;
  private volatile boolean reachable = true; // no service starts without it
  private volatile boolean stopping;

  BrokerWatch(Cluster cluster) {
    this.cluster = cluster;
  }

  public boolean isReachable() {
    return reachable;
  }

  void start(@Observes StartupEvent start) {
    Daemon.of("weir-broker-watch", this::watch).start();
  }

  void stop(@Observes ShutdownEvent stop) {
    stopping = true;
  }

  @jakarta.enterprise.inject.Produces
  @Readiness
  HealthCheck ready() {
    return () -> HealthCheckResponse.named("kafka").status(reachable).build();
  }

  private void watch() {
    try (Admin admin = cluster.admin(PATIENCE)) {
      while (!stopping) {
        boolean answered =
            admin
                .describeCluster()
                .clusterId()
                .toCompletionStage()
                .handle((id, fault) -> fault == null)
                .toCompletableFuture()
                .join();
        if (answered != reachable && !stopping) {
          LOG.warnf("Kafka at %s %s", cluster.address(), answered ? "is back" : "does not answer");
        }
        reachable = answered;
        LockSupport.parkNanos(BETWEEN.toNanos());
      }
    }
  }
}
