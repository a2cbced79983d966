package org.weir.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.weir.report.StudyFindings;
import org.weir.science.assessment.Stock;
import org.weir.science.studies.Diagnosis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks on one fit. */
@Command(
    name = "diagnose",
    description =
        "Check a fit: retrospective peels, forecast skill, a runs test on residuals, and prior"
            + " against posterior.")
final class DiagnoseCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "A stock folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--peels",
      paramLabel = "N",
      description = "How many of the last years to peel off (default: 5).")
  private int peels = 5;

  @Mixin private StudyOptions options = new StudyOptions();

  @Override
  public Integer call() {
    Options.requireBetween("--peels", peels, 0, 50);
    Stock stock = Folders.read(folder);
    Diagnosis diagnosis =
        Diagnosis.of(stock, peels, options.workers(), options.progress(stock.id()));
    return options
        .show(
            stock.id(),
            "diagnose",
            diagnosis,
            StudyFindings.of(diagnosis),
            Stream.concat(
                Stream.of(diagnosis.full()),
                diagnosis.peels().stream().map(Diagnosis.Peel::result)))
        .code();
  }
}
