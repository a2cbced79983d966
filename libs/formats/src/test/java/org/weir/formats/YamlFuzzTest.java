package org.weir.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.weir.formats.table.InputFile;
import org.weir.formats.table.Remarks;
import org.weir.science.settings.InvalidInputException;
import org.weir.science.settings.Setting;

/** No arrangement of YAML's own signs gets past the reader as anything but a refusal. */
class YamlFuzzTest {
  @Provide
  Arbitrary<List<String>> pieces() {
    return Arbitraries.of(
            "a: ",
            "b: ",
            "<<: ",
            "&x ",
            "*x",
            "&y ",
            "*y",
            "[",
            "]",
            "{",
            "}",
            ", ",
            "\n",
            "\n  ",
            "- ",
            "? ",
            "!!set ",
            "!!map ",
            "!z ",
            "1",
            "'",
            "---\n",
            "|\n",
            "a: &x {",
            "<<: *x",
            "<<: [*x, *y]")
        .list()
        .ofMaxSize(14);
  }

  @Property(seed = "7", tries = 5000)
  void jumbledYamlIsReadOrRefusedWithItsPlace(@ForAll("pieces") List<String> pieces) {
    try {
      assertThat(parse(String.join("", pieces))).isNotNull();
    } catch (InvalidInputException refused) {
      assertThat(refused).hasMessageStartingWith("stock.yaml");
    }
  }

  @Example
  void mappingMergedIntoItselfIsRefused() {
    assertThatThrownBy(() -> parse("a: &x {b: 1, <<: *x}"))
        .hasMessageContaining("levels of nesting");
  }

  @Example
  void ownKeysComeBeforeMergedOnesAndEarlierMergesBeforeLater() {
    assertThat(parse("a: &x {p: 1, q: 1}\nb: &y {q: 2, r: 2}\nc: {<<: [*x, *y], p: 3}").group("c"))
        .isEqualTo(parse("{p: 3, q: 1, r: 2}"));
  }

  private static Setting.Group parse(String yaml) {
    return YamlDocument.parse(
            new InputFile("stock.yaml", yaml.getBytes(StandardCharsets.UTF_8)),
            new Remarks("stock.yaml"))
        .root();
  }
}
