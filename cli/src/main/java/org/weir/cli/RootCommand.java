package org.weir.cli;

import org.weir.report.Report;
import org.weir.science.assessment.Fingerprint;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** What every command shares: its help, its version and its exit statuses. */
@Command(
    name = "weir",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = RootCommand.Version.class,
    description = "Keeps the overfishing status of data-poor fish stocks current.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Assessed.",
      "1:Anything else.",
      "2:Bad input or usage.",
      "3:Valid input, but no result to trust (waiting or failed)."
    })
class RootCommand {

  /** Answers --version. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "weir " + Report.version() + " (engine " + Fingerprint.ENGINE_VERSION + ")"
      };
    }
  }
}
