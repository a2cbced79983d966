package org.weir.bench;

import org.weir.science.numerics.Columns;

/**
 * The nanoseconds that one operation takes when no other waits for it and all is in the cache.
 *
 * @param plain an addition or a multiplication
 */
record OperationCosts(double plain, double division, double root) {
  private static final int LANES = 1000;

  /** In loops that the JIT turns into vector instructions. */
  static OperationCosts inVectors() {
    double[] x = Columns.filled(LANES, 0.5);
    double[] y = Columns.filled(LANES, 1.5);
    return new OperationCosts(
        each(() -> polynomial(x, y), 16), each(() -> divide(x, y), 1), each(() -> root(y), 1));
  }

  /** The same loops over every other value, which the JIT leaves scalar. */
  static OperationCosts oneAtATime() {
    double[] x = Columns.filled(2 * LANES, 0.5);
    double[] y = Columns.filled(2 * LANES, 1.5);
    return new OperationCosts(
        each(() -> polynomialApart(x, y), 16),
        each(() -> divideApart(x, y), 1),
        each(() -> rootApart(y), 1));
  }

  /** Divisions and roots have a unit of their own, so they can run beside the rest. */
  double leastNanos(OperationCounter.Counts counts) {
    return Math.max(
        plain * (double) counts.plain(),
        division * (double) counts.divisions() + root * (double) counts.roots());
  }

  private static double each(Runnable loop, int operationsALane) {
    double least = Double.MAX_VALUE;
    for (int round = 0; round < 100; round++) {
      long start = System.nanoTime();
      for (int i = 0; i < 2000; i++) {
        loop.run();
      }
      least = Math.min(least, (double) (System.nanoTime() - start));
    }
    return least / 2000 / LANES / operationsALane;
  }

  private static void polynomial(double[] x, double[] out) {
    for (int i = 0; i < x.length; i++) {
      out[i] = sixteenSteps(x[i]);
    }
  }

  private static void divide(double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      y[i] = x[i] / y[i];
    }
  }

  private static void root(double[] y) {
    for (int i = 0; i < y.length; i++) {
      y[i] = Math.sqrt(y[i]) + 1;
    }
  }

  private static void polynomialApart(double[] x, double[] out) {
    for (int i = 0; i < x.length; i += 2) {
      out[i] = sixteenSteps(x[i]);
    }
  }

  private static void divideApart(double[] x, double[] y) {
    for (int i = 0; i < x.length; i += 2) {
      y[i] = x[i] / y[i];
    }
  }

  private static void rootApart(double[] y) {
    for (int i = 0; i < y.length; i += 2) {
      y[i] = Math.sqrt(y[i]) + 1;
    }
  }

  private static double sixteenSteps(double z) {
    return (((((((z * 9 + 8) * z + 7) * z + 6) * z + 5) * z + 4) * z + 3) * z + 2) * z + 1;
  }
}
