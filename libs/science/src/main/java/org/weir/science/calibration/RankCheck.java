package org.weir.science.calibration;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.weir.science.numerics.Columns;
import org.weir.science.numerics.Quantiles;

/**
 * How one quantity's true values fell over many trials.
 *
 * @param ranks how many fell in each tenth of the draws; equal, but for chance, if the fits are
 *     right
 * @param uniformity the p-value of a chi-square test of that
 * @param coverage the share inside their 95% intervals
 * @param medianRatio the median of the estimate over the truth
 */
public record RankCheck(
    String quantity, List<Integer> ranks, double uniformity, double coverage, double medianRatio) {
  public static final int BINS = 10;

  static RankCheck of(String quantity, List<Trial.Placing> placings) {
    long[] counts = new long[BINS];
    placings.forEach(placing -> counts[placing.rank() * BINS / (Trial.RANKED + 1)]++);
    List<Trial.Placing> sized = placings.stream().filter(placing -> placing.truth() != 0).toList();
    return new RankCheck(
        quantity,
        Arrays.stream(counts).mapToObj(Math::toIntExact).toList(),
        new ChiSquareTest().chiSquareTest(Columns.filled(BINS, 1), counts),
        Columns.share(Columns.of(placings, placing -> placing.covered() ? 1 : 0)),
        sized.isEmpty()
            ? 1
            : Quantiles.median(Columns.of(sized, placing -> placing.median() / placing.truth())));
  }
}
