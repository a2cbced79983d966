package org.weir.cli;

import org.weir.science.numerics.Workers;
import picocli.CommandLine.Option;

/** How many cores a command may use. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores). It never changes a result.")
  private int threads = Workers.allCores().threads();

  Workers workers() {
    Options.requireBetween("--threads", threads, 1, 1024);
    return new Workers(threads);
  }
}
