package org.weir.formats.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.weir.formats.table.InputFile;
import org.weir.formats.table.TableOptions;
import org.weir.science.settings.InvalidInputException;
import org.weir.science.stock.IndexRow;

/** Each source's layout, with invented figures. In the fixtures, ~ ends a line. */
class ImportTest {
  private static final String SYNTHESIS =
      "#V3.30~2000 #_StartYr~2001~2~6 6~2 1 1 9 1~2 #_Nfleets~1 -1 1 1 0 Trawl~3 1 1 2 0 Acoustic~"
          + "-999 1 1 7 0.01~2000 1 1 5 0.01~2000 2 1 5 0.01~2001 1 1 3 0.01~-9999 0 0 0 0~"
          + "1 1 0 0~2 1 0 0~2000 7 2 40 0.3~2001 7 -2 50 0.3~-9999 1 1 1 1~0~";

  private static InputFile file(String name, String text) {
    return new InputFile(name, text.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
  }

  private static Import of(String text, String... columns) {
    TableOptions options =
        TableOptions.none(TableOptions.Place.COMMAND_LINE).withColumns(List.of(columns));
    return Import.of(
        new Import.Request(file("f", text), options, Import.Wanted.ALL, Optional.empty()));
  }

  private static String written(Imported tables) {
    return String.join("", tables.files().values()).replace('\n', '~');
  }

  @Test
  void cmsyStocksSplitIntoSafeFolders() {
    Map<String, Supplier<Imported>> stocks =
        of("Stock,yr,ct,bt,,~../Cod_N,2000,5,NA,9,~../Cod_N,2001,6,0.5,,~ling,2000,7,NA,,")
            .split(Optional.empty());
    assertThat(stocks).containsOnlyKeys("cod-n", "ling");
    assertThat(written(stocks.get("cod-n").get()))
        .isEqualTo("year,catch~2000,5~2001,6~index,year,value~bt,2001,0.5~");
  }

  @Test
  void cmsyRowThatLostItsLineBreakIsPointedOut() {
    assertThat(of("Stock,yr,ct,bt,,,~cod,2000,5,NA,cod,2001,6").notes())
        .anyMatch(note -> note.contains("Line 2 seems to hold a second row"));
  }

  @Test
  void stocksThatWouldShareAFolderAreRefused() {
    assertThatThrownBy(() -> of("stock,year,catch~a b,2000,1~a_b,2000,2").split(Optional.empty()))
        .hasMessageContaining("share the folder a-b");
  }

  @Test
  void confidentialLandingsAreNotZero() {
    Imported read =
        of("Year,NMFS Name,Pounds,Metric"
               + " Tons,Confidentiality~2000,COD,\"2,500\",1,Public~2001,COD,,,Confidential~2002,COD,\"3,000\",1,Public")
            .whole();
    assertThat(written(read)).isEqualTo("year,catch,unit~2000,2500,lb~2002,3000,lb~");
    assertThat(read.notes()).anyMatch(note -> note.contains("2001 is confidential"));
  }

  @Test
  void faoZeroFlaggedAsUnknownIsNotZero() {
    assertThat(
            written(
                of("Country (Name),ASFIS species"
                       + " (Name),[2000],S,[2001],S,[2002],S~A,Cod,0,...,0,,4,E~B,Cod,0,...,0,,4,~Totals"
                       + " - Tonnes - live weight,,0,,0,,8,~FAO. A citation")
                    .whole()))
        .isEqualTo("year,catch,unit~2001,0,t~2002,8,t~");
  }

  @Test
  void icesSeriesIsChosenByTheUserAndOnlyASurveyIsAnIndex() {
    String table =
        "AssessmentKey,AssessmentYear,FishStock,Year,StockSize,StockSizeDescription,CatchesLadingsUnits,Landings,Catches~1,2003,cod,2001,9,KIND,tonnes,5,6~1,2003,cod,2000,,KIND,tonnes,4,";
    assertThatThrownBy(() -> of(table).whole())
        .hasMessageContaining("Catches, 2001 to 2001; Landings, 2000 to 2001");
    assertThat(written(of(table.replace("KIND", "SSB"), "Catches").whole()))
        .isEqualTo("year,catch,unit~2001,6,t~");
    assertThat(of(table.replace("KIND", "B_index"), "Catches").whole().indices())
        .containsExactly(new IndexRow("B_index", 2001, 9, 0));
    assertThatThrownBy(() -> of(table + "~2,2004,cod,2001,9,SSB,tonnes,5,7", "Catches").whole())
        .hasMessageContaining("AssessmentKey");
  }

  @Test
  void seaAroundUsRowsAddUpBySector() {
    assertThat(
            written(
                of("year,common_name,fishing_sector,catch_type,reporting_status,tonnes,landed_value~2000,Cod,=Small,Landings,Reported,2,90~2000,Cod,=Small,Discards,Unreported,2,0")
                    .whole()))
        .isEqualTo("year,fleet,catch,unit~2000,'=Small,4,t~");
  }

  @Test
  void aFormulaAfterASemicolonIsAlsoMadeText() {
    assertThat(written(of("year,fleet,catch~2000,a;=b,2~2001,a;=b,3").whole()))
        .isEqualTo("year,fleet,catch~2000,a;'=b,2~2001,a;'=b,3~");
  }

  @Test
  void jabbaIndicesAreNeverSummedAsFleetsUnasked() {
    String values = "Year,North,South~2000,1.5,~2001,2,30";
    assertThatThrownBy(() -> of(values).whole()).hasMessageContaining("--as catch or --as index");
    Import.Request request =
        new Import.Request(
            file("f", values),
            TableOptions.none(TableOptions.Place.COMMAND_LINE),
            Import.Wanted.ALL,
            Optional.of(file("se", "Year,South,North~2001,0.3,0~2000,,0.1")));
    assertThat(written(Import.of(request).whole()))
        .isEqualTo("index,year,value,se~North,2000,1.5,0.1~North,2001,2,0~South,2001,30,0.3~");
  }

  @Test
  void synthesisSeasonsAddUpWithoutEquilibriumCatchOrUnfittedSurveys() {
    assertThat(written(of(SYNTHESIS).whole()))
        .isEqualTo(
            "year,fleet,catch,unit~2000,Trawl,10,t~2001,Trawl,3,t~index,year,value,se~Acoustic,2000,40,0.3~");
    assertThatThrownBy(() -> of(SYNTHESIS.replace("1 -1 1 1 0", "1 -1 1 2 0")).whole())
        .hasMessageContaining("thousands of fish");
  }

  @Property(seed = "11", tries = 500)
  void damagedSynthesisFileIsReadOrRefusedButNeverCrashes(
      @ForAll @IntRange(max = 999) int at, @ForAll @IntRange(max = 8) int letter) {
    StringBuilder text = new StringBuilder(SYNTHESIS);
    text.setCharAt(at % text.length(), "0 9-#~e.x".charAt(letter));
    try {
      assertThat(of(text.toString()).whole().catches()).isNotEmpty();
    } catch (InvalidInputException refused) {
      assertThat(refused.problems()).isNotEmpty();
    }
  }
}
