package org.weir.formats.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.weir.science.settings.Words;
import org.weir.science.stock.MassUnit;

/** Finds the unit of each catch in a table, and refuses those that are unknown or mixed. */
final class CatchUnits {
  private record Seen(long line, Optional<MassUnit> unit) {}

  private final Table table;
  private final boolean yearsAcross;
  private final Optional<Column> unitColumn;
  private final TableOptions options;
  private final Remarks remarks;
  private final Map<String, Seen> byFleet = new HashMap<>();
  private @Nullable Seen first;

  CatchUnits(Table table, Optional<Column> unitColumn, TableOptions options, Remarks remarks) {
    this.table = table;
    this.yearsAcross = table.column(YearsAcross.FLAG).isPresent();
    this.unitColumn = unitColumn;
    this.options = options;
    this.remarks = remarks;
  }

  /** The unit of one amount; empty if it is the stock's own. */
  Optional<MassUnit> of(Row row, Column amount, String fleet) {
    String inRow =
        unitColumn.map(row::get).filter(cell -> !cell.isMissing()).map(Cell::text).orElse("");
    // A row of a table with years across is labelled as a column would be: "Trawl (kg)".
    String inLabel = yearsAcross ? Column.of(0, fleet).unit() : "";
    Set<MassUnit> named = new TreeSet<>();
    options.unit().ifPresent(named::add);
    boolean known =
        add(amount.unit(), table.line(), amount, named)
            && add(inRow, row.line(), amount, named)
            && add(inLabel, row.line(), amount, named);
    if (named.size() > 1) {
      remarks.problem(
          inRow.isEmpty() ? table.line() : row.line(),
          amount.name(),
          "This is said to be in both "
              + named.stream().map(MassUnit::symbol).collect(Collectors.joining(" and "))
              + ". Name one unit.");
    }
    Seen seen = new Seen(row.line(), named.stream().findFirst());
    if (known) {
      requireUnmixed(seen, amount, fleet);
    }
    return seen.unit();
  }

  private boolean add(String name, long line, Column amount, Set<MassUnit> named) {
    Optional<MassUnit> unit = name.isEmpty() ? Optional.empty() : MassUnit.named(name);
    unit.ifPresent(named::add);
    boolean known = name.isEmpty() || unit.isPresent() || options.unit().isPresent();
    if (!known) {
      remarks.problem(
          line,
          amount.name(),
          "The unit "
              + Words.quote(name)
              + " is not known. If it is one of "
              + MassUnit.SYMBOLS
              + ", say which with "
              + options.remedy("unit", "UNIT")
              + ". If not, take it out of the table and make it the stock's unit.");
    }
    return known;
  }

  private void requireUnmixed(Seen seen, Column amount, String fleet) {
    first = first == null ? seen : first;
    Seen other =
        first.unit().isPresent() == seen.unit().isPresent()
            ? byFleet.computeIfAbsent(fleet, name -> seen)
            : first;
    if (!other.unit().equals(seen.unit())) {
      remarks.problem(
          unitColumn.isPresent() ? seen.line() : table.line(),
          amount.name(),
          "The units are mixed: this has "
              + describe(seen)
              + ", but a catch on line "
              + other.line()
              + " has "
              + describe(other)
              + ". Name the unit of every catch, and keep to one for each fleet.");
    }
  }

  private static String describe(Seen seen) {
    return seen.unit().map(MassUnit::symbol).orElse("none");
  }
}
