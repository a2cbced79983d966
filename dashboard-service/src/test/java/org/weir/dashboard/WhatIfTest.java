package org.weir.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weir.science.projection.Decisions;
import org.weir.science.settings.InvalidInputException;

/** The bounds on a what-if. */
class WhatIfTest {
  @ParameterizedTest
  @CsvSource({
    ",,,catch",
    "1,1,,catch",
    "-1,,,catch",
    "NaN,,,catch",
    "1e19,,,catch",
    "1e999,,,catch",
    "5d,,,catch",
    ",101,,f_multiplier",
    "1,,0,years",
    "1,,51,years",
    "1,,1.5,years"
  })
  void questionOutOfBoundsIsRefusedByName(
      String amount, String multiplier, String years, String named) {
    assertThatThrownBy(() -> WhatIf.of(amount, multiplier, years))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(named + ": ");
  }

  @Test
  void tenYearsAreProjectedUnlessOthersAreAskedFor() {
    assertThat(WhatIf.of("1.5e3", null, null))
        .isEqualTo(new WhatIf(Decisions.Measure.CATCH, 1500, 10));
    assertThat(WhatIf.of(null, "0", "50"))
        .isEqualTo(new WhatIf(Decisions.Measure.F_MULTIPLIER, 0, 50));
  }
}
