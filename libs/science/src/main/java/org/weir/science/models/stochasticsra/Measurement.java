package org.weir.science.models.stochasticsra;

import org.weir.science.numerics.Elementary;
import org.weir.science.settings.Range;
import org.weir.science.settings.Section;
import org.weir.science.stock.CatchHistory;
import org.weir.science.targets.Point;

/**
 * An observation of the stock itself, lognormal about the model's value with this median and se.
 */
public record Measurement(Quantity quantity, int year, double value, double se) {

  /** What was measured. Biomass is the vulnerable biomass, and depletion is in eggs. */
  public enum Quantity {
    BIOMASS,
    EXPLOITATION_RATE,
    DEPLETION
  }

  static Measurement read(Section keys) {
    Quantity quantity = keys.get("quantity").choice(Quantity.class);
    Range values =
        switch (quantity) {
          case BIOMASS -> Range.POSITIVE;
          case EXPLOITATION_RATE -> Range.FRACTION;
          case DEPLETION -> Range.open(0, 3);
        };
    return new Measurement(
        quantity,
        keys.get("year").year(),
        keys.get("value").number(values),
        keys.get("se").number(Range.open(0, 100)));
  }

  /**
   * Whether the model has a value for it: a rate needs a catch, and a stock size only the year's
   * start.
   */
  boolean isFitted(CatchHistory catches) {
    boolean rate = quantity == Quantity.EXPLOITATION_RATE;
    return year >= catches.firstYear()
        && year <= catches.lastYear() + (rate ? 0 : 1)
        && (!rate || catches.in(year) > 0);
  }

  /** Adds its term at the model's value, and gives the slope in the log of that value. */
  double addTo(Point point, double modelled) {
    double miss = Elementary.log(value / modelled) / se;
    point.add(-0.5 * miss * miss);
    return miss / se;
  }
}
