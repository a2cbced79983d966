package org.weir.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.weir.formats.StockFolder;
import org.weir.science.assessment.Assessor;
import org.weir.science.assessment.Fit;
import org.weir.science.assessment.Fitter;
import org.weir.science.assessment.Stock;
import org.weir.science.numerics.Quantiles;
import org.weir.science.numerics.Workers;
import org.weir.science.sampling.Progress;

/** Times 10,000 DB-SRA draws, warm: priors, solve and the sorting of kept from rejected. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@Warmup(iterations = 8, time = 1) // on two cores, both sides take about this long to settle
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the setup
public class DbSraBenchmark {
  private static final int DRAWS = 10_000;

  @Param("examples/petrale-sole")
  public String folder;

  private Stock stock;

  @Setup
  public void read() {
    stock = withDraws(folder);
  }

  @Benchmark
  public double[] baseline() {
    return new PlainSampler(stock).sample(DRAWS);
  }

  @Benchmark
  public Fit oneThread() {
    return new Fitter(Workers.ONE, Progress.SILENT).fit(stock);
  }

  @Benchmark
  public Fit allCores() {
    return new Fitter(Workers.allCores(), Progress.SILENT).fit(stock);
  }

  /**
   * Prints the three timings for each folder, and both medians of K to show that the work is the
   * same.
   */
  public static void main(String... folders) throws RunnerException {
    figures(List.of(folders));
  }

  static List<Figure> figures(List<String> folders) throws RunnerException {
    List<Figure> figures = new ArrayList<>();
    for (String folder : folders.isEmpty() ? List.of("examples/petrale-sole") : folders) {
      Map<String, org.openjdk.jmh.results.Result<?>> times = new HashMap<>();
      for (RunResult run :
          new Runner(
                  new OptionsBuilder()
                      .include(DbSraBenchmark.class.getName())
                      .param("folder", folder)
                      .verbosity(VerboseMode.SILENT)
                      .shouldFailOnError(true)
                      .build())
              .run()) {
        times.put(run.getPrimaryResult().getLabel(), run.getPrimaryResult());
      }
      System.out.printf(
          Locale.ROOT, "%s, %,d draws, %d cores%n", folder, DRAWS, Workers.allCores().threads());
      double baseline = requireNonNull(times.get("baseline")).getScore();
      for (String name : List.of("baseline", "oneThread", "allCores")) {
        org.openjdk.jmh.results.Result<?> time = requireNonNull(times.get(name));
        System.out.printf(
            Locale.ROOT,
            "  %-10s %7.1f ms +- %4.1f  %5.1f times the baseline%n",
            name,
            time.getScore(),
            time.getScoreError(),
            baseline / time.getScore());
      }
      Stock stock = withDraws(folder);
      Fit.Posterior tuned = (Fit.Posterior) new Fitter(Workers.ONE, Progress.SILENT).fit(stock);
      System.out.printf(
          Locale.ROOT,
          "  median K: baseline %,.0f, tuned %,.0f%n",
          Quantiles.median(new PlainSampler(stock).sample(DRAWS)),
          Quantiles.median(
              new Assessor(stock, tuned, Workers.ONE).quantities().column("unfished_biomass")));
      figures.add(
          Figure.atLeast(
              15,
              "DB-SRA, 10,000 warm draws, over the baseline, " + stock.id(),
              baseline / requireNonNull(times.get("allCores")).getScore(),
              "times"));
    }
    return figures;
  }

  private static Stock withDraws(String folder) {
    return StockFolder.read(Path.of(folder)).withSampling("draws", DRAWS);
  }
}
