package org.weir.service;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps one stage in its group: after any failure it joins again, from the last commit. */
final class StageRunner {
  private static final Logger LOG = Logger.getLogger(StageRunner.class);
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final Duration LONGEST_STOP = Duration.ofSeconds(8);

  private final Supplier<Membership> joiner;
  private final Thread thread;
  private volatile @Nullable Membership membership;
  private volatile boolean stopping;

  StageRunner(String group, Supplier<Membership> joiner) {
    this.joiner = joiner;
    this.thread = Daemon.of(group, this::run);
    thread.start();
  }

  String group() {
    return thread.getName();
  }

  boolean isWorking() {
    return Optional.ofNullable(membership).map(Membership::isWorking).orElse(false);
  }

  long unread() {
    return Optional.ofNullable(membership).map(Membership::unread).orElse(0L);
  }

  boolean isAlive() {
    return thread.isAlive();
  }

  void askToStop() {
    stopping = true;
  }

  void awaitStop() throws InterruptedException {
    thread.join(LONGEST_STOP.toMillis());
  }

  private void run() {
    while (!stopping) {
      try {
        Membership joined = joiner.get();
        membership = joined;
        joined.run(() -> stopping);
      } catch (RuntimeException e) {
        LOG.warnf("%s will join its group again: %s", group(), e);
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }
}
