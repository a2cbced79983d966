package org.weir.formats;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows as CSV that is safe to open in a spreadsheet. What does not apply is an empty cell.
 *
 * @param <T> a row
 */
public final class CsvTable<T> {
  private static final Pattern PLAIN = Pattern.compile("[\\w.][\\w.-]*");
  private static final Pattern FORMULA = Pattern.compile("(?U)\\s*[=+@\\-＝＋＠－]|[\\t\\r\\n]");

  // Where a spreadsheet splits on these and not on commas, it does not honour our quotes.
  private static final Pattern AFTER_SEPARATOR =
      Pattern.compile("([;\\t\\r\\n])(?=[\\s\"]*[=+@-])");

  private final List<T> rows;
  private final List<String> names = new ArrayList<>();
  private final List<Function<T, String>> cells = new ArrayList<>();

  public CsvTable(List<T> rows) {
    this.rows = rows;
  }

  public CsvTable<T> text(String name, Function<T, @Nullable String> value) {
    return column(name, row -> cell(value.apply(row)));
  }

  public CsvTable<T> number(String name, Function<T, @Nullable Number> value) {
    return column(name, row -> cell(value.apply(row)));
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  public String write() {
    StringBuilder csv = new StringBuilder(String.join(",", names)).append('\n');
    for (T row : rows) {
      StringJoiner line = new StringJoiner(",", "", "\n");
      cells.forEach(cell -> line.add(cell.apply(row)));
      csv.append(line);
    }
    return csv.toString();
  }

  /** Puts an apostrophe before whatever a spreadsheet would run as a formula. */
  public static String inert(String text) {
    return (FORMULA.matcher(text).lookingAt() ? "'" : "")
        + AFTER_SEPARATOR.matcher(text).replaceAll("$1'");
  }

  static String cell(@Nullable String text) {
    if (text == null || text.isEmpty() || PLAIN.matcher(text).matches()) {
      return text == null ? "" : text;
    }
    return '"' + inert(text).replace("\"", "\"\"") + '"';
  }

  /** The shortest digits that read back as the same number, on every version of Java. */
  static String cell(@Nullable Number number) {
    if (number instanceof Double real) {
      return NumberOutput.toString(real.doubleValue(), true);
    }
    return number == null ? "" : number.toString();
  }

  private CsvTable<T> column(String name, Function<T, String> cell) {
    names.add(cell(name));
    cells.add(cell);
    return this;
  }
}
