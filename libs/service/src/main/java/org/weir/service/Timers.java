package org.weir.service;

import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.stream.LongStream;

/** Timers whose quantiles can be read across instances. */
public final class Timers {
  // From a landing that needs no fit to the longest fit allowed.
  private static final Duration[] BUCKETS =
      LongStream.of(
              25, 50, 100, 200, 400, 800, 1_500, 3_000, 10_000, 30_000, 100_000, 300_000, 1_200_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private Timers() {}

  /** A timer that is exported as a histogram. */
  public static Timer.Builder spread(String name) {
    return Timer.builder(name).serviceLevelObjectives(BUCKETS);
  }
}
