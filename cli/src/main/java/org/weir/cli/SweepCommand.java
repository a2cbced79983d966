package org.weir.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.weir.report.StudyFindings;
import org.weir.science.assessment.Stock;
import org.weir.science.settings.InvalidInputException;
import org.weir.science.settings.Range;
import org.weir.science.settings.Words;
import org.weir.science.studies.Sweep;
import org.weir.science.studies.Variant;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One setting over a range. */
@Command(
    name = "sweep",
    description =
        "Fit each stock over a range of one setting; by default the depletion prior's mean, from"
            + " 0.1 to 0.9.")
final class SweepCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "A stock folder.")
  private List<Path> folders = List.of();

  @Option(
      names = "--parameter",
      paramLabel = "PATH",
      description = "A place in stock.yaml, such as natural_mortality.mean or management.p_star.")
  private String parameter = Sweep.USUAL_PARAMETER;

  @Option(
      names = "--values",
      paramLabel = "A,B|FROM:TO:STEP",
      description = "The values to give it.")
  private @Nullable String values;

  @Option(
      names = "--benchmark",
      paramLabel = "QUANTITY=VALUE",
      description = "A known value, such as msy=3031, to give the relative error against.")
  private Map<String, Double> benchmarks = new LinkedHashMap<>();

  @Mixin private StudyOptions options = new StudyOptions();

  @Override
  public Integer call() {
    if (values == null && !parameter.equals(Sweep.USUAL_PARAMETER)) {
      throw new InvalidInputException(
          "--values",
          "Give the values of " + Words.clip(parameter) + ", as in 0.1,0.2 or 0.1:0.5:0.1.");
    }
    if (!benchmarks.values().stream().allMatch(Range.POSITIVE::contains)) {
      throw new InvalidInputException("--benchmark", "Give values above 0.");
    }
    List<Double> range = parse(Objects.requireNonNullElse(values, "0.1:0.9:0.1"));
    Exit exit = Exit.SUCCESS;
    for (Stock stock : folders.stream().map(Folders::read).toList()) {
      Sweep sweep =
          Sweep.of(
              stock, parameter, range, benchmarks, options.workers(), options.progress(stock.id()));
      exit =
          exit.orWorse(
              options.show(
                  stock.id(),
                  "sweep",
                  sweep,
                  StudyFindings.of(sweep),
                  sweep.steps().stream().map(Sweep.Step::result)));
    }
    return exit.code();
  }

  // In decimals, so that 0.1 and two steps of 0.1 is 0.3.
  private static List<Double> parse(String text) {
    String number = " *-?\\d*\\.?\\d+([eE]-?\\d{1,2})? *";
    boolean stepped = text.matches(number + ":" + number + ":" + number);
    List<BigDecimal> given =
        stepped || text.matches(number + "(," + number + ")*")
            ? Stream.of(text.split("[:,]")).map(String::strip).map(BigDecimal::new).toList()
            : List.of();
    List<BigDecimal> all =
        stepped
            ? Stream.iterate(
                    given.get(0), value -> value.compareTo(given.get(1)) <= 0, given.get(2)::add)
                .limit(Variant.MOST + 1L)
                .toList()
            : given;
    if (all.isEmpty() || all.size() > Variant.MOST) {
      throw new InvalidInputException(
          "--values",
          "Found "
              + Words.quote(text)
              + ". Give 1 to "
              + Variant.MOST
              + " numbers with commas between, or a rising FROM:TO:STEP.");
    }
    return all.stream().map(BigDecimal::doubleValue).toList();
  }
}
