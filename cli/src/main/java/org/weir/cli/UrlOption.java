package org.weir.cli;

import picocli.CommandLine.Option;

/** Where a command finds a running Weir. */
final class UrlOption {
  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "Where Weir is (default: http://127.0.0.1:8080).")
  private String url = "http://127.0.0.1:8080";

  WeirClient client() {
    return new WeirClient(url);
  }
}
