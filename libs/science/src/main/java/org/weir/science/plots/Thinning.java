package org.weir.science.plots;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An even spread of the draws, for a plot that cannot show them all. */
final class Thinning {
  private Thinning() {}

  static IntStream positions(int size, int most) {
    int count = Math.min(size, most);
    return IntStream.range(0, count).map(i -> (int) ((long) i * size / count));
  }

  static double[] of(double[] values, int most) {
    return positions(values.length, most).mapToDouble(i -> values[i]).toArray();
  }

  /** Each of the chains that lie end to end in a column. */
  static double[][] byChain(double[] values, int chains, int most) {
    int length = values.length / chains;
    return IntStream.range(0, chains)
        .mapToObj(c -> of(Arrays.copyOfRange(values, c * length, (c + 1) * length), most))
        .toArray(double[][]::new);
  }
}
