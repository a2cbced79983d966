package org.weir.science.numerics;

import java.util.Arrays;

/**
 * Finds the values of a few ranks without sorting the rest. The values are counted into bins, and
 * only the bins that hold a wanted rank are sorted. Bins are equal steps in a value's bits, which
 * is near to its logarithm, so a long tail does not crowd the rest into one.
 */
final class OrderStatistics {
  private static final int BITS = 11;
  private static final long FIRST_NOT_FINITE = key(Double.POSITIVE_INFINITY);
  private static final int FEWEST_BINNED = 400;

  private OrderStatistics() {}

  /** Ranks count from 0, and may come in any order. */
  static double[] at(double[] values, int[] ranks) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (double value : values) {
      long key = key(value);
      least = Math.min(least, key);
      most = Math.max(most, key);
    }
    if (most >= FIRST_NOT_FINITE || least <= ~FIRST_NOT_FINITE) {
      throw new ArithmeticException("a draw is not finite");
    }
    if (values.length >= FEWEST_BINNED && least < most) {
      return binned(values, ranks, least, most - least);
    }
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] found = new double[ranks.length];
    for (int i = 0; i < ranks.length; i++) {
      found[i] = sorted[ranks[i]];
    }
    return found;
  }

  // The span is unsigned: it may pass the largest long.
  private static double[] binned(double[] values, int[] ranks, long least, long span) {
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(span) - BITS);
    short[] bins = new short[values.length];
    int[] counts = count(values, least, shift, bins);
    int[] binOf = new int[ranks.length];
    int[] within = new int[ranks.length];
    double[][] members = new double[counts.length][];
    for (int i = 0, bin = 0, before = 0; i < ranks.length; i++) {
      if (ranks[i] < before) {
        bin = 0;
        before = 0;
      }
      while (before + counts[bin] <= ranks[i]) {
        before += counts[bin++];
      }
      binOf[i] = bin;
      within[i] = ranks[i] - before;
      if (members[bin] == null) {
        members[bin] = new double[counts[bin]];
      }
    }
    gather(values, bins, members, counts);
    // A bin is narrower than the whole by a factor of 1,000, so this goes only a few levels deep.
    double[] found = new double[ranks.length];
    for (int from = 0, to = 0; from < ranks.length; from = to) {
      while (to < ranks.length && binOf[to] == binOf[from]) {
        to++;
      }
      double[] part = at(members[binOf[from]], Arrays.copyOfRange(within, from, to));
      System.arraycopy(part, 0, found, from, part.length);
    }
    return found;
  }

  private static int[] count(double[] values, long least, int shift, short[] bins) {
    int[] counts = new int[1 << BITS];
    for (int i = 0; i < values.length; i++) {
      int bin = (int) ((key(values[i]) - least) >>> shift);
      bins[i] = (short) bin;
      counts[bin]++;
    }
    return counts;
  }

  private static void gather(double[] values, short[] bins, double[][] members, int[] left) {
    for (int i = 0; i < values.length; i++) {
      double[] wanted = members[bins[i]];
      if (wanted != null) {
        wanted[--left[bins[i]]] = values[i];
      }
    }
  }

  // Orders as the values do.
  private static long key(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return bits ^ ((bits >> 63) >>> 1);
  }
}
