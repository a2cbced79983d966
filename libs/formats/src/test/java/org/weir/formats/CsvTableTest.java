package org.weir.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.weir.science.targets.Draws;

/** Tables that are safe in a spreadsheet, read back by another parser. */
class CsvTableTest {
  private static List<String> readBack(String text) throws IOException {
    String csv =
        new CsvTable<>(List.of(text))
            .text("fleet", row -> row)
            .number("catch", row -> -0.1)
            .write();
    try (CSVParser parser = CSVParser.parse(csv, CSVFormat.RFC4180)) {
      return parser.getRecords().get(1).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"=cmd()", "+1", "-1+1", "@SUM(A1)", "  =1", "\tx", "＝1"})
  void formulaBecomesTextAndANegativeNumberStaysANumber(String name) throws IOException {
    assertThat(readBack(name)).containsExactly("'" + name, "-0.1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"oregon", "a-b", "north, \"deep\"", "two\nlines", "<script>", "Ærø"})
  void otherTextIsKeptAsItIs(String name) throws IOException {
    assertThat(readBack(name)).containsExactly(name, "-0.1");
  }

  @Test
  void formulaAfterASemicolonIsTextToo() throws IOException {
    assertThat(readBack("a;=cmd()")).startsWith("a;'=cmd()");
  }

  @Test
  void drawsAreNumberedWithinTheirChains() throws IOException {
    StringBuilder csv = new StringBuilder();
    DrawsCsv.write(new Draws(List.of("=q"), new double[][] {{0.1, 2, 3e-9, -4}}, 2), csv);
    assertThat(csv)
        .hasToString(
            "\"'=q\",.chain,.iteration,.draw\n0.1,1,1,1\n2.0,1,2,2\n3.0E-9,2,1,3\n-4.0,2,2,4\n");
  }
}
