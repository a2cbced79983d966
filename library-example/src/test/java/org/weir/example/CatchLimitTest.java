package org.weir.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The example, with nothing of Weir's on the class path but the science library. */
class CatchLimitTest {
  @Test
  void libraryGivesTheFiguresThatTheReadmeShowsForTheCommand() throws IOException {
    assertThat(CatchLimit.assess(CatchLimit.read(Path.of("../examples/petrale-sole/catch.csv"))))
        .isEqualTo("OFL 2891 t; chance of overfishing 51%");
  }
}
