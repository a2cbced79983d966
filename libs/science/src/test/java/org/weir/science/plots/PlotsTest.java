package org.weir.science.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.weir.science.Stocks.keys;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.weir.science.Models;
import org.weir.science.Stocks;
import org.weir.science.assessment.Fit;
import org.weir.science.assessment.Status;
import org.weir.science.assessment.Stock;
import org.weir.science.numerics.Columns;
import org.weir.science.numerics.Workers;
import org.weir.science.projection.Projection;
import org.weir.science.settings.Setting;
import org.weir.science.targets.Draws;

/** What the charts take from the draws, against closed forms. */
class PlotsTest {
  private static StoredPosterior stored(Stock stock) {
    return new StoredPosterior(stock, (Fit.Posterior) Stocks.fit(stock), Workers.ONE);
  }

  // Three years mined from K = 80 leave 20, under Schaefer's curve with Umsy = (1 - e^-0.4) / 2.
  private static Stock mined(Object depletion) {
    return Stocks.stock(
        Stocks.dbSra(
            "natural_mortality",
            0.2,
            "fmsy_over_m",
            1,
            "bmsy_over_k",
            0.5,
            "depletion",
            depletion,
            "depletion_year",
            2003),
        Stocks.catches(2000, 10, 20, 30));
  }

  private static DoubleUnaryOperator fixedCurve(Stock stock) {
    return stock
        .analyse()
        .yieldCurve(new Draws(List.of(), new double[0][], 1, 0), 0)
        .orElseThrow()
        .atDepletion();
  }

  @Test
  void drawOnAKobeLineIsOnItsSafeSide() {
    Kobe kobe =
        Kobe.of(
            new double[] {1, 2, 2, 2, 1, 1, 0.5, 0.5, 0.5, 0.5},
            new double[] {1, 0, 0, 0, 2, 2, 1, 2, 2, 2});
    assertThat(kobe.shares()).isEqualTo(new Kobe.Shares(0.4, 0.2, 0.1, 0.3));
  }

  @Test
  void kobeSharesAreOfAllTheDrawsAndAddUpToTheStatus() {
    Stock stock = Stocks.stock(Stocks.dbSra(), Stocks.catches(1950, Columns.filled(60, 100)));
    Kobe kobe = stored(stock).plots().kobe();
    Status status = Stocks.assess(stock).referencePoints().status();
    assertThat(kobe.overBmsy()).hasSize(600);
    assertThat(status.pOverfishing()).isBetween(0.1, 0.9);
    assertThat(kobe.shares().both() + kobe.shares().overfishingOnly())
        .isCloseTo(status.pOverfishing(), within(1e-12));
    assertThat(kobe.shares().both() + kobe.shares().belowBmsyOnly())
        .isCloseTo(status.pBelowBmsy(), within(1e-12));
  }

  @Test
  void dbSraYieldIsSchaefersParabola() {
    double umsy = (1 - Math.exp(-0.4)) / 2;
    assertThat(stored(mined(0.25)).plots().yieldCurve().points())
        .hasSize(51)
        .allSatisfy(
            point ->
                assertThat(point.yield().q50())
                    .isCloseTo(
                        2 * umsy * 80 * point.depletion() * (1 - point.depletion()), within(1e-3)));
  }

  @Test
  void constantRecruitmentYieldsWhatDoesNotDie() {
    Stock stock =
        Stocks.stock(
            Models.constantRecruitment("recruitment", 100, "natural_mortality", 0.05),
            Models.CATCHES,
            Models.index("a"));
    double survival = Math.exp(-0.05);
    double biomass = 0.3 * 100 * survival / (1 - survival);
    double caught = fixedCurve(stock).applyAsDouble(0.3);
    assertThat((biomass + 100 - caught) * survival).isCloseTo(biomass, within(1e-9));
  }

  @Test
  void ageStructuredYieldPeaksAtTheMsyThatItWasGiven() {
    Setting.Group fixed =
        Models.stochasticSra(
            "msy", 120, "umsy", 0.2, "survival", 0.8, "recruitment_deviations", keys("sd_log", 0));
    DoubleUnaryOperator curve = fixedCurve(Stocks.stock(fixed, Models.CATCHES));
    double[] yields = Columns.of(91, i -> curve.applyAsDouble(0.1 + i / 100.0));
    assertThat(Arrays.stream(yields).max().orElseThrow()).isCloseTo(120, withinPercentage(0.1));
    assertThat(yields[90]).isCloseTo(0, within(1e-9));
  }

  @Test
  void catchFreeYieldIsAShareOfMsyAndNothingAtEitherEnd() {
    DoubleUnaryOperator curve = fixedCurve(Models.underEffort(Models.catchFree(), 2000, List.of()));
    double[] yields = Columns.of(101, i -> curve.applyAsDouble(i / 100.0));
    assertThat(Arrays.stream(yields).max().orElseThrow()).isCloseTo(1, within(2e-3));
    assertThat(new double[] {yields[0], yields[100]}).containsOnly(new double[] {0}, within(1e-9));
  }

  @Test
  void priorCurveIsTheLognormalsDensityAndQuantiles() {
    Stock stock =
        Stocks.stock(
            Stocks.dbSra("natural_mortality", Models.lognormal(0.15, 0.4)),
            Stocks.catches(1950, Stocks.boomAndBust(100)));
    PriorCurve curve = stored(stock).plots().priors().get(0);
    assertThat(curve.name()).isEqualTo("natural_mortality");
    assertThat(curve.prior().q50()).isCloseTo(0.15, within(1e-7));
    assertThat(curve.prior().q975()).isCloseTo(0.15 * Math.exp(1.959964 * 0.4), within(1e-6));
    for (int bin = 10; bin < curve.density().length; bin++) {
      double x = curve.from() + (bin + 0.5) * curve.width();
      double z = Math.log(x / 0.15) / 0.4;
      assertThat(curve.density()[bin])
          .isCloseTo(
              Math.exp(-z * z / 2) / (x * 0.4 * Math.sqrt(2 * Math.PI)), withinPercentage(0.2));
    }
  }

  // With d uniform on 0.2 to 0.6, B = 60 d / (1 - d), and a catch of 6 is overfishing if Umsy B <
  // 6.
  @Test
  void whatIfRiskIsThePriorsShareBelowTheStockThatBearsTheCatch() {
    double needed = 6 / ((1 - Math.exp(-0.4)) / 2);
    double expected = (needed / (60 + needed) - 0.2) / 0.4;
    Projection.Year first = stored(mined(Models.uniform(0.2, 0.6))).whatIf(6, 1).years().get(0);
    assertThat(first.year()).isEqualTo(2003);
    assertThat(first.pOverfishing()).isCloseTo(expected, within(3 * Math.sqrt(0.25 / 2000)));
  }

  @Test
  void whatIfAgreesWithTheSameScenario() {
    Stock stock =
        Stocks.stock(
            Stocks.plus(
                Stocks.dbSra("recruitment_deviations", keys("sd_log", 0.3)),
                "projection",
                keys("years", 8, "scenarios", List.of(keys("name", "what-if", "catch", 30)))),
            Stocks.catches(1950, Stocks.boomAndBust(100)));
    assertThat(stored(stock).whatIf(30, 8)).isEqualTo(Stocks.assess(stock).projections().get(0));
  }

  @Test
  void eachTraceIsThinnedWithinItsOwnChain() {
    assertThat(Thinning.byChain(Columns.of(12, i -> i), 2, 3))
        .isDeepEqualTo(new double[][] {{0, 2, 4}, {6, 8, 10}});
  }
}
