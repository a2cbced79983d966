package org.weir.science.models.catchfree;

import java.util.Arrays;
import org.weir.science.ages.ByAge;
import org.weir.science.gradients.Real;
import org.weir.science.numerics.Columns;
import org.weir.science.numerics.Elementary;
import org.weir.science.targets.Point;

/**
 * Numbers and total mortality by year and age, the sums that are taken over them, and the slopes in
 * each.
 */
final class AgeTable {
  final double[] numbers;
  final double[] mortality;
  final double[] plusWeight;
  final double[] inNumbers;
  final double[] inMortality;
  final double[] inPlusWeight;

  private final int ages;
  private final double[] ones;

  AgeTable(int rows, int ages) {
    this.ages = ages;
    ones = Columns.filled(ages, 1);
    numbers = new double[rows * ages];
    mortality = new double[rows * ages];
    plusWeight = new double[rows];
    inNumbers = new double[rows * ages];
    inMortality = new double[rows * ages];
    inPlusWeight = new double[rows];
  }

  /** Sets the first year's numbers and every Z = F v + M, and clears the slopes. */
  void start(Fish fish, double[] f, int[] curveIn) {
    System.arraycopy(fish.unfished().values(), 0, numbers, 0, ages);
    double[] natural = fish.mortality().values();
    for (int y = 0; y < plusWeight.length; y++) {
      double[] v = fish.vulnerability().get(curveIn[y]).values();
      double rate = f[Math.min(y, f.length - 1)];
      for (int a = 0; a < ages; a++) {
        mortality[y * ages + a] = rate * v[a] + natural[a];
      }
    }
    Arrays.fill(inNumbers, 0);
    Arrays.fill(inMortality, 0);
    Arrays.fill(inPlusWeight, 0);
  }

  /** The share of each age that lives to a time of one year. */
  double[] survivalIn(int y, double time) {
    return Columns.of(ages, a -> Elementary.exp(-time * mortality[y * ages + a]));
  }

  /** The sum over ages of curve, numbers and survival (from an offset), and weight if it weighs. */
  double sum(Fish fish, int y, ByAge curve, boolean weighs, double[] survival, int offset) {
    double[] v = curve.values();
    double[] weight = weighs ? fish.weight().values() : ones;
    int plus = ages - 1;
    int row = y * ages;
    double sum =
        v[plus] * numbers[row + plus] * survival[offset + plus] * (weighs ? plusWeight[y] : 1);
    for (int a = 0; a < plus; a++) {
      sum += v[a] * numbers[row + a] * survival[offset + a] * weight[a];
    }
    return sum;
  }

  /** Passes a slope in that sum back to all that went into it. */
  void unsum(
      Point point,
      Fish fish,
      int y,
      ByAge curve,
      boolean weighs,
      double[] survival,
      int offset,
      double time,
      double slope) {
    double[] v = curve.values();
    int row = y * ages;
    int plus = ages - 1;
    double[] weight = weighs ? fish.weight().values() : ones;
    for (int a = 0; a < plus; a++) {
      pass(row + a, slope * survival[offset + a] * v[a] * weight[a], time);
    }
    pass(
        row + plus, slope * survival[offset + plus] * v[plus] * (weighs ? plusWeight[y] : 1), time);
    for (int a = 0; a < ages && !(curve.isConstant() && fish.weight().isConstant()); a++) {
      double alive = slope * survival[offset + a] * numbers[row + a];
      point.push(curve.reals()[a], alive * (weighs ? fish.weight(a, plusWeight[y]) : 1));
      point.push(fish.weight().reals()[a], weighs && a < plus ? alive * v[a] : 0);
    }
    if (weighs) {
      inPlusWeight[y] +=
          slope * survival[offset + ages - 1] * v[ages - 1] * numbers[row + ages - 1];
    }
  }

  private void pass(int cell, double slope, double time) {
    inNumbers[cell] += slope;
    inMortality[cell] -= time * slope * numbers[cell];
  }

  /** Passes the slopes in Z on to F, vulnerability and M. */
  void pushMortality(Point point, Fish fish, Real[] f, int[] curveIn) {
    double[] inNatural = new double[ages];
    for (int y = 0; y < plusWeight.length; y++) {
      ByAge curve = fish.vulnerability().get(curveIn[y]);
      double[] v = curve.values();
      Real rate = f[Math.min(y, f.length - 1)];
      double inRate = 0;
      for (int a = 0; a < ages; a++) {
        inRate += inMortality[y * ages + a] * v[a];
        inNatural[a] += inMortality[y * ages + a];
      }
      point.push(rate, inRate);
      if (!curve.isConstant()) {
        curve.push(point, Arrays.copyOfRange(inMortality, y * ages, (y + 1) * ages), rate.value());
      }
    }
    fish.mortality().push(point, inNatural, 1);
  }
}
