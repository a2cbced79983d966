package org.weir.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.weir.events.Json;
import org.weir.report.Pages;
import org.weir.report.StudyFindings;
import org.weir.report.TextSummary;
import org.weir.science.numerics.Workers;
import org.weir.science.sampling.Progress;
import org.weir.science.studies.Case;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the study commands share: their threads, and where their table and plot go. */
final class StudyOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write <id>/<command>.html and .json (default: weir-out).")
  private Path out = Path.of("weir-out");

  @Option(names = "--json", description = "Print JSON in place of the tables.")
  private boolean json;

  @Mixin private ThreadsOption threads = new ThreadsOption();

  Workers workers() {
    return threads.workers();
  }

  Progress progress(String stock) {
    return (stage, share) ->
        Terminal.SYSTEM.progress(stock + ": " + stage + " " + Math.round(100 * share) + "%");
  }

  /** Prints and writes a study, and gives the exit status that its fits call for. */
  Exit show(
      String stock, String command, Object study, StudyFindings findings, Stream<Case> cases) {
    String data = Json.text(new Versioned(Json.SCHEMA, study)) + "\n";
    Terminal.SYSTEM.print(json ? data : TextSummary.of(findings) + "\n");
    OutputFolder.create(out)
        .write(stock, command + ".html", Pages.study(findings), command + ".json", data);
    return cases.allMatch(each -> each.reason() == null) ? Exit.SUCCESS : Exit.NO_RESULT;
  }

  /** A study's own fields, after its version. */
  record Versioned(int schema, @JsonUnwrapped Object study) {}
}
