package org.weir.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Writes a file so that a reader, or a failure, finds the old one or the new, never half of one.
 */
final class WholeFile {
  private WholeFile() {}

  /** Writes all of a file at the path that it is given. */
  interface Content {
    void writeTo(Path file) throws IOException;
  }

  static void write(Path file, Content content) throws IOException {
    Path partial =
        file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      content.writeTo(partial);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
