package org.weir.formats.table;

import java.util.List;
import org.weir.science.stock.CatchRow;

/** A catch, and the row of the table that it came from. */
record Landing(Row row, CatchRow caught) {

  /** Landings of one year, fleet and id as one catch, whatever their order. */
  static CatchRow sum(List<Landing> group) {
    CatchRow first = group.get(0).caught();
    double total =
        group.stream()
            .mapToDouble(landing -> landing.caught().amount())
            .sorted()
            .reduce(0, Double::sum);
    return new CatchRow(
        first.year(),
        first.fleet(),
        first.id(),
        total,
        group.stream().allMatch(landing -> landing.caught().complete()),
        first.unit());
  }
}
