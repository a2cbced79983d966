package org.weir.formats;

import java.io.Flushable;
import java.io.IOException;
import java.util.List;
import org.weir.science.targets.Draws;

/** Writes draws as CSV, with the .chain, .iteration and .draw columns that R's posterior reads. */
public final class DrawsCsv {
  private DrawsCsv() {}

  public static void write(Draws draws, Appendable out) throws IOException {
    for (String name : draws.names()) {
      out.append(CsvTable.cell(name)).append(','); // a name may hold that of a user's index
    }
    out.append(".chain,.iteration,.draw\n");
    List<double[]> columns = draws.names().stream().map(draws::column).toList();
    int length = draws.size() / Math.max(1, draws.chains());
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < draws.size(); i++) {
      line.setLength(0);
      for (double[] column : columns) {
        line.append(CsvTable.cell(column[i])).append(',');
      }
      line.append(i / length + 1).append(',').append(i % length + 1).append(',').append(i + 1);
      out.append(line.append('\n'));
    }
    if (out instanceof Flushable stream) {
      stream.flush();
    }
  }
}
