package org.weir.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, as an analyst installs it. */
class ArchiveIT {
  private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  @TempDir static Path directory;
  private static Installation installed;

  @BeforeAll
  static void unpack() throws IOException {
    installed = Installation.unpack(directory);
  }

  @Test
  void mainJobRunsThroughALinkAndWritesNothingInTheInstallation() throws IOException {
    List<String> before = installed.files();
    Path link = Files.createSymbolicLink(directory.resolve("weir"), installed.launcher());
    new Installation(installed.home(), link, installed.work()).requireMainJob(JAVA_HOME);
    assertThat(installed.files()).isEqualTo(before);
    assertThat(installed.work().resolve("cache/weir"))
        .isDirectoryContaining(
            file -> file.toString().endsWith(".jsa") && file.toFile().length() > 0);
  }

  @Test
  void itRunsWithNowhereToKeepACache() {
    Product.Ended ended =
        Product.start(
                Map.of("XDG_CACHE_HOME", "", "HOME", ""),
                directory,
                installed.launcher(),
                "--version")
            .finish();
    assertThat(ended.out()).startsWith("weir " + System.getProperty("weir.version"));
    assertThat(ended.err()).isEmpty();
  }

  @Test
  void olderJavaIsRefusedByName() throws IOException {
    Path java = Files.createDirectories(directory.resolve("java-8/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_402\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Product.Ended ended = installed.weir(directory.resolve("java-8"), "--version");
    assertThat(ended.status()).isEqualTo(1);
    assertThat(ended.err()).contains("is Java 1.8.0_402. Install Java 17 or later");
  }

  @Test
  void shellCompletesCommandsAndOptions() {
    assertThat(complete("weir ass")).isEqualTo("assess");
    assertThat(complete("weir serve --kafka")).isEqualTo("--kafka-port");
  }

  private static String complete(String line) {
    String script =
        "source \"$0\"; COMP_LINE=$1; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
            + " _complete_weir; echo \"${COMPREPLY[@]}\"";
    Path file = installed.home().resolve("share/bash-completion/completions/weir");
    return Installation.succeed(directory, "bash", "-c", script, file, line).strip();
  }
}
