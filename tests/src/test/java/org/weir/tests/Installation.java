package org.weir.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A copy of Weir away from this checkout, and a folder for its user to work in. */
record Installation(Path home, Path launcher, Path work) {

  /** Unpacks the archive, read-only, in a path with a space. */
  static Installation unpack(Path directory) throws IOException {
    Path folder = Files.createDirectory(directory.resolve("Program Files"));
    String name = "weir-" + System.getProperty("weir.version");
    succeed(folder.getParent(), "tar", "-C", folder, "-xzf", archive(name));
    succeed(directory, "chmod", "-R", "a-w", folder);
    Path home = folder.resolve(name);
    return new Installation(
        home, home.resolve("bin/weir"), Files.createDirectory(directory.resolve("my work")));
  }

  private static Path archive(String name) {
    return Product.ROOT.resolve("distribution/target/" + name + ".tar.gz");
  }

  static String succeed(Path directory, Object... command) {
    Product.Ended ended =
        Product.start(directory, command).finish(Product.PATIENCE.multipliedBy(10));
    assertThat(ended.status()).as(ended.out() + ended.err()).isZero();
    return ended.out();
  }

  Product.Ended weir(Path java, Object... arguments) {
    List<Object> command = new ArrayList<>(List.of(launcher));
    command.addAll(List.of(arguments));
    return Product.start(
            Map.of("JAVA_HOME", java.toString(), "XDG_CACHE_HOME", work + "/cache"),
            work,
            command.toArray())
        .finish(Product.PATIENCE.multipliedBy(10));
  }

  /** Runs the README's command, which must give the README's answer and no warning. */
  void requireMainJob(Path java) {
    Product.Ended ended = weir(java, "run", home.resolve("examples/petrale-sole"));
    assertThat(ended.status()).as(ended.err()).isZero();
    assertThat(ended.out()).containsPattern("Overfishing limit \\(OFL\\) +2,891 t");
    assertThat(ended.err()).doesNotContainIgnoringCase("warn");
    assertThat(work.resolve("weir-out/petrale-sole/report.html")).isNotEmptyFile();
  }

  /** Each file with its time. Root may write where there is no permission, so writes are sought. */
  List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.map(file -> file + " " + file.toFile().lastModified()).sorted().toList();
    }
  }
}
