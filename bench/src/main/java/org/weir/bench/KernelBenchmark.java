package org.weir.bench;

import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Sets each example's fit beside the least time that its arithmetic could take on this core. */
final class KernelBenchmark {
  private static final List<String> EXAMPLES =
      List.of("petrale-sole", "simulated-wreckfish", "namibian-hake", "simulated-goliath");
  private static final Duration EACH = Duration.ofSeconds(6);

  private KernelBenchmark() {}

  /** Prints its table, which has no aim to meet. */
  static List<Figure> figures() throws ReflectiveOperationException {
    OperationCosts vectors = OperationCosts.inVectors();
    OperationCosts scalars = OperationCosts.oneAtATime();
    print("In vectors", vectors);
    print("One at a time", scalars);
    System.out.printf(
        "%n| Example | Plain, millions | Divisions | Roots | One thread | Over the vector limit |"
            + " Over the scalar limit |%n|---|---|---|---|---|---|---|%n");
    for (String example : EXAMPLES) {
      double nanos = quickest(new OneFit("examples/" + example));
      OperationCounter.Counts counts = OperationCounter.ofFit("examples/" + example);
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %,.0f | %.1f | %.1f | %,.0f ms | %.1f | %.1f |%n",
          example,
          (double) counts.plain() / 1e6,
          (double) counts.divisions() / 1e6,
          (double) counts.roots() / 1e6,
          nanos / 1e6,
          nanos / vectors.leastNanos(counts),
          nanos / scalars.leastNanos(counts));
    }
    return List.of();
  }

  private static double quickest(Runnable fit) {
    long least = Long.MAX_VALUE;
    long end = System.nanoTime() + EACH.toNanos();
    while (System.nanoTime() < end) {
      long start = System.nanoTime();
      fit.run();
      least = Math.min(least, System.nanoTime() - start);
    }
    return (double) least;
  }

  private static void print(String how, OperationCosts costs) {
    System.out.printf(
        Locale.ROOT,
        "%s: %.3f ns a plain operation, %.3f a division, %.3f a root%n",
        how,
        costs.plain(),
        costs.division(),
        costs.root());
  }
}
