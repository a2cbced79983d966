package org.weir.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.weir.science.assessment.Assessor;
import org.weir.science.assessment.Definition;
import org.weir.science.assessment.Fit;
import org.weir.science.assessment.Fitter;
import org.weir.science.assessment.ReferencePoints;
import org.weir.science.assessment.Stock;
import org.weir.science.numerics.Workers;
import org.weir.science.sampling.Progress;
import org.weir.science.settings.Setting;
import org.weir.science.settings.Setting.Group;
import org.weir.science.settings.Setting.Numeric;
import org.weir.science.settings.Setting.Text;
import org.weir.science.stock.CatchRow;
import org.weir.science.stock.Observations;

/** Assesses petrale sole with DB-SRA, from a file of year,fleet,catch. */
public final class CatchLimit {
  private CatchLimit() {}

  public static void main(String... args) throws IOException {
    System.out.println(assess(read(Path.of(args[0]))));
  }

  static String assess(List<CatchRow> catches) {
    Stock stock =
        new Stock(
            "petrale-sole",
            Optional.of(definition()),
            new Observations(catches, List.of(), List.of()));
    Workers workers = Workers.allCores();
    Fit fit = new Fitter(workers, Progress.SILENT).fit(stock);
    if (!(fit instanceof Fit.Posterior posterior)) {
      return fit.whyNot().orElseThrow();
    }
    ReferencePoints points = new Assessor(stock, posterior, workers).referencePoints();
    return String.format(
        Locale.ROOT,
        "OFL %.0f t; chance of overfishing %.0f%%",
        points.advice().ofl(),
        100 * points.status().pOverfishing());
  }

  static List<CatchRow> read(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(
            cells ->
                new CatchRow(
                    Integer.parseInt(cells[0]), cells[1], "", Double.parseDouble(cells[2]), true))
        .toList();
  }

  /** The keys are those of stock.yaml, and are checked in the same way. */
  private static Definition definition() {
    return Definition.of(
        Group.EMPTY
            .with("model", new Text("db-sra"))
            .with("management", Group.EMPTY.with("policy", new Text("pfmc-flatfish")))
            .with(
                "parameters",
                Group.EMPTY
                    .with("age_at_maturity", new Numeric(7))
                    .with("natural_mortality", lognormal(0.2, 0.4))
                    .with("fmsy_over_m", lognormal(0.8, 0.2))
                    .with("bmsy_over_k", beta(0.25, 0.045, 0.05, 0.95))
                    .with("depletion", beta(0.336, 0.1, 0.01, 0.99))
                    .with("depletion_year", new Numeric(2023))));
  }

  private static Setting lognormal(double mean, double sdLog) {
    return prior("lognormal", Map.of("mean", mean, "sd_log", sdLog));
  }

  private static Setting beta(double mean, double sd, double min, double max) {
    return prior("beta", Map.of("mean", mean, "sd", sd, "min", min, "max", max));
  }

  private static Setting prior(String name, Map<String, Double> numbers) {
    Group prior = Group.EMPTY.with("prior", new Text(name));
    for (Map.Entry<String, Double> number : numbers.entrySet()) {
      prior = prior.with(number.getKey(), new Numeric(number.getValue()));
    }
    return prior;
  }
}
