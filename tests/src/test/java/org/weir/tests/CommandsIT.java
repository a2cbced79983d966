package org.weir.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weir.broker.Ports;

/** The run and assess commands, from another directory. */
class CommandsIT {
  @TempDir Path directory;

  private Path folder(String id, String csv) throws IOException {
    Path folder = Files.createDirectories(directory.resolve("my stocks").resolve(id));
    Files.writeString(
        folder.resolve("stock.yaml"),
        "model: db-sra\nparameters: {age_at_maturity: 3, natural_mortality: 0.2}\n");
    Files.writeString(folder.resolve("catch.csv"), csv);
    return folder;
  }

  @Test
  void runThroughKafkaGivesTheBytesOfAssessOnOneThreadOrTwo() throws IOException {
    Path waiting = folder("gappy", "year,catch\n2000,1\n2002,1\n");
    Product.Ended run = Product.weir(directory, "run", Product.PETRALE, waiting, "--json").finish();
    assertThat(run.status()).as(run.err()).isEqualTo(3);
    assertThat(run.err().lines()).allMatch(line -> line.startsWith("Wrote "));
    for (int threads : new int[] {1, 2}) {
      assertThat(
              Product.weir(
                      directory, "assess", Product.PETRALE, waiting, "--json", "--threads", threads)
                  .finish()
                  .out())
          .isEqualTo(run.out());
    }
    assertThat(directory.resolve("weir-out/petrale-sole/result.json"))
        .hasContent(run.out().lines().findFirst().orElseThrow());
    assertThat(Files.readAllLines(directory.resolve("weir-out/petrale-sole/draws.csv")))
        .hasSize(10_001);
    assertThat(directory.resolve("weir-out/gappy/report.html"))
        .content()
        .contains("no catch for 2001");
    assertThat(directory)
        .isDirectoryNotContaining(path -> path.getFileName().toString().matches("weir-\\d+"));
  }

  // Expected values: 100,000 draws of an independent scan-and-bisection implementation.
  @Test
  void petraleSoleAgreesWithAnIndependentImplementation() {
    Product.Ended assess =
        Product.weir(directory, "assess", Product.PETRALE, "--json", "--draws", 100_000).finish();
    JsonNode result = Api.json(assess.out());
    assertThat(assess.status()).isZero();
    assertThat(result.at("/status/p_overfishing").asDouble()).isCloseTo(0.5048, within(0.009));
    assertThat(result.at("/status/p_overfished").asDouble()).isCloseTo(0.0068, within(0.0015));
    assertThat(result.at("/advice/ofl").asDouble()).isCloseTo(2912.1, withinPercentage(1));
    assertThat(result.at("/advice/acl").asDouble()).isCloseTo(2264.9, withinPercentage(1));
    assertThat(result.at("/quantities/unfished_biomass/q50").asDouble())
        .isCloseTo(74_400, withinPercentage(1));
  }

  @Test
  void badFolderIsPlacedAndDoesNotStopTheOthers() throws IOException {
    Product.Ended assess =
        Product.weir(directory, "assess", folder("bad", "year,catch\n2000,-4\n"), Product.PETRALE)
            .finish();
    assertThat(assess.status()).isEqualTo(2);
    assertThat(assess.err()).contains("catch.csv:2: catch: Found -4").doesNotContain("Exception");
    assertThat(assess.out()).contains("Petrale sole");
  }

  @Test
  void wrongUsageExitsWithTwoAndHelpWithZero() {
    assertThat(Product.weir(directory, "asses").finish())
        .satisfies(
            ended -> assertThat(ended.status()).isEqualTo(2),
            ended -> assertThat(ended.err()).contains("Did you mean"));
    assertThat(Product.weir(directory, "serve", "--help").finish())
        .satisfies(
            ended -> assertThat(ended.status()).isZero(),
            ended -> assertThat(ended.out()).contains("--kafka-port"));
  }

  @Test
  void stockThatNowWaitsKeepsNoEarlierAdviceInItsFolder() throws IOException {
    Path stock = folder("ling", "year,catch\n2000,5\n2001,5\n2002,5\n");
    Path out = directory.resolve("out/ling");
    assertThat(Product.weir(directory, "assess", stock, "--out", "out").finish().status()).isZero();
    assertThat(out.resolve("tables/projections.csv")).exists();
    assertThat(out.resolve("draws.csv")).exists();
    Files.writeString(stock.resolve("catch.csv"), "year,catch\n2000,5\n2002,5\n");
    Product.weir(directory, "assess", stock, "--out", "out").finish();
    assertThat(out.resolve("draws.csv")).doesNotExist();
    assertThat(out.resolve("tables").toFile().list())
        .containsExactlyInAnyOrder("status.csv", "run.csv", "catch.csv");
  }

  @Test
  void submitGivesUpOnAWeirThatNeverStarts() {
    String url = new Api(Ports.free()).url();
    Product.Ended ended =
        Product.weir(directory, "submit", Product.PETRALE, "--url", url, "--wait", "--timeout", 1)
            .finish();
    assertThat(ended.err()).contains("Waiting up to 1 s", "Nothing answers at " + url);
    assertThat(ended.status()).isEqualTo(1);
  }
}
