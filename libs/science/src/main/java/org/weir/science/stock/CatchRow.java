package org.weir.science.stock;

import java.util.Comparator;
import java.util.Optional;
import org.weir.science.settings.Range;

/**
 * A catch. Rows of one year add up.
 *
 * @param fleet empty if none is named
 * @param id tells apart rows of one year and fleet; empty if there is only one
 * @param complete false while the year is in season
 * @param unit empty if the amount is in the stock's unit; {@link Observations#amount} converts it
 */
public record CatchRow(
    int year, String fleet, String id, double amount, boolean complete, Optional<MassUnit> unit) {
  /** Rows that this order cannot tell apart replace each other. */
  public static final Comparator<CatchRow> IDENTITY =
      (a, b) -> {
        // Spelled out, as the ledger runs it over every row at each landing.
        int order = a.year != b.year ? Integer.compare(a.year, b.year) : a.fleet.compareTo(b.fleet);
        return order != 0 ? order : a.id.compareTo(b.id);
      };

  public CatchRow {
    if (!Range.NOT_NEGATIVE.contains(amount)) {
      throw new IllegalArgumentException("a catch must be 0 or more: " + amount);
    }
  }

  public CatchRow(int year, String fleet, String id, double amount, boolean complete) {
    this(year, fleet, id, amount, complete, Optional.empty());
  }

  public CatchRow(int year, double amount) {
    this(year, "", "", amount, true);
  }
}
