package org.weir.formats.table;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.weir.events.RowKind;
import org.weir.science.settings.Setting;
import org.weir.science.settings.Words;
import org.weir.science.stock.CatchRow;
import org.weir.science.stock.Limits;

/** Reads the catches in a table. Rows of one year and fleet add up, unless one repeats another. */
public final class CatchTable {
  private static final int MOST_ENTRIES = 10 * Limits.ROWS;

  private final Table table;
  private final TableOptions options;
  private final Remarks remarks;
  private final CatchColumns columns;
  private final List<Column> labels;
  private final Years years;
  private final Numerals numerals;
  private final CatchUnits units;
  private final CatchGaps gaps = new CatchGaps();
  private final DoubleCounting twice;
  private List<Landing> landings = new ArrayList<>();

  private CatchTable(Table table, TableOptions options, Remarks remarks) {
    this.table = table;
    this.options = options;
    this.remarks = remarks;
    columns = CatchColumns.of(table, options, remarks);
    List<Column> numeric =
        Stream.concat(columns.amounts().stream(), columns.total().stream()).toList();
    labels =
        table.columns().stream()
            .filter(column -> !numeric.contains(column) && column.role() != Role.ROW_NAME)
            .toList();
    twice = new DoubleCounting(labels, options, remarks);
    years = new Years(table, options, remarks);
    numerals = new Numerals(table, numeric, options, remarks);
    units = new CatchUnits(table, columns.unit(), options, remarks);
  }

  /** The catches, or {@link InvalidInputException} with every problem. */
  public static List<CatchRow> read(Table table, TableOptions options, Remarks remarks) {
    table.requireOneStock(options, remarks);
    return new CatchTable(table, options, remarks).read();
  }

  private List<CatchRow> read() {
    Entry.requireFew((long) table.rows().size() * columns.amounts().size(), MOST_ENTRIES, remarks);
    requireOneMeasure();
    for (Row row : table.rows()) {
      if (table.fits(row, columns.amounts(), remarks)) {
        readRow(row);
      }
    }
    landings = twice.withoutTotals(landings);
    twice.refuseRepeats(landings);
    Map<CatchRow, List<Landing>> alike = new TreeMap<>(CatchRow.IDENTITY);
    landings.forEach(
        landing ->
            alike.computeIfAbsent(landing.caught(), first -> new ArrayList<>()).add(landing));
    Entry.requireFew(alike.size(), Limits.ROWS, remarks);
    gaps.judge(List.copyOf(alike.keySet()), options, remarks);
    remarks.requireSound();
    List<CatchRow> catches = alike.values().stream().map(Landing::sum).toList();
    if (catches.stream().anyMatch(row -> row.amount() > Limits.AMOUNT)) {
      throw remarks.refusal(
          0,
          "A year's catch is above the limit of "
              + Words.number(Limits.AMOUNT)
              + ". Use a larger unit.");
    }
    describe(alike.values());
    return catches;
  }

  private void readRow(Row row) {
    Optional<Integer> year = years.of(row);
    List<Double> parts = new ArrayList<>();
    for (Column amount : columns.amounts()) {
      String fleet = fleet(row, amount);
      if (row.get(amount).isMissing()) {
        year.ifPresent(known -> gaps.add(row, amount, known, fleet));
        continue;
      }
      OptionalDouble number = numerals.of(row, amount);
      if (number.isPresent() && year.isPresent()) {
        parts.add(number.getAsDouble());
        Entry entry =
            new Entry(row, year.get())
                .put("catch", amount, number.getAsDouble())
                .put("fleet", fleet);
        columns.id().ifPresent(id -> entry.put("id", row.get(id).text()));
        columns
            .complete()
            .map(row::get)
            .filter(cell -> !cell.isBlank())
            .ifPresent(cell -> entry.put("complete", flag(cell)));
        units.of(row, amount, fleet).ifPresent(unit -> entry.put("unit", unit.symbol()));
        entry
            .as(RowKind.CATCH, remarks)
            .ifPresent(caught -> landings.add(new Landing(row, caught)));
      }
    }
    columns
        .total()
        .filter(total -> !row.get(total).isMissing())
        .ifPresent(
            total ->
                numerals
                    .of(row, total)
                    .ifPresent(stated -> twice.requireAddsUp(row, stated, parts)));
  }

  private String fleet(Row row, Column amount) {
    String named = columns.fleet().map(column -> row.get(column).text()).orElse("");
    return columns.perFleet() ? (named + " " + amount.name()).strip() : named;
  }

  // A long table may stack other measures under the catches, told apart only by a label.
  private void requireOneMeasure() {
    for (Column label : labels) {
      boolean names =
          label.role() == Role.SERIES
              || label.words().matches("variable|measure|metric|quantity|type|indicator");
      List<String> values = names ? table.values(label) : List.of();
      if (values.size() > 1
          && values.stream()
              .map(value -> Column.of(0, value))
              .anyMatch(
                  value -> value.role().isOtherMeasure() || value.words().matches("catch(es)?"))) {
        throw remarks.refusal(
            table.line(),
            "The rows "
                + Remarks.list(values)
                + " may not all be parts of one catch. Choose with "
                + options.whereRemedy(label)
                + ", or head that column fleet to add them up.");
      }
    }
  }

  private void describe(Collection<List<Landing>> groups) {
    table.noteUnread(columns.all(), remarks);
    if (groups.size() < landings.size()) {
      List<Column> across =
          labels.stream()
              .filter(
                  label ->
                      label.role() != Role.OTHER_MEASURE && !label.name().equals(YearsAcross.FLAG))
              .filter(
                  label ->
                      groups.stream()
                          .anyMatch(
                              group ->
                                  group.stream()
                                      .anyMatch(
                                          landing ->
                                              !landing
                                                  .row()
                                                  .get(label)
                                                  .equals(group.get(0).row().get(label)))))
              .toList();
      remarks.note(
          "Added up "
              + Words.count(landings.size())
              + " figures into "
              + Words.count(groups.size())
              + ", by year"
              + (columns.fleet().isPresent() || columns.perFleet() ? " and fleet" : "")
              + (across.isEmpty() ? "." : ", across " + Remarks.list(Column.names(across)) + "."));
    }
    Optional<YearMonth> early = years.endsEarly().filter(month -> columns.complete().isEmpty());
    early.ifPresent(
        month ->
            remarks.note(
                "The last date is in "
                    + month
                    + ", and its year is taken as complete. If it is still in season, add a column"
                    + " complete with false on its rows."));
  }

  private static Setting flag(Cell cell) {
    String word = cell.text().toLowerCase(Locale.ROOT);
    boolean yes = word.matches("true|t|yes|y|1");
    return yes || word.matches("false|f|no|n|0")
        ? new Setting.Flag(yes)
        : new Setting.Text(cell.text());
  }
}
