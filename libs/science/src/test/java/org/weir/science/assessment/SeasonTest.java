package org.weir.science.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weir.science.Stocks;
import org.weir.science.stock.CatchRow;
import org.weir.science.stock.Observations;

/** A kept season must give what a fresh assessment gives, or say that it cannot. */
class SeasonTest {
  private final Assessor assessor = Stocks.assess(landed(30, 10));

  private static Stock landed(double in2010, double in2011) {
    List<CatchRow> rows = new ArrayList<>(Stocks.catches(1950, Stocks.boomAndBust(100)));
    rows.add(new CatchRow(2010, "", "", in2010, false));
    rows.add(new CatchRow(2011, "", "", in2011, false));
    return Stocks.stock(Stocks.dbSra(), rows);
  }

  @Test
  void newLandingIsJudgedAsByAFreshAssessment() {
    Stock later = landed(30, 35);
    Season season = assessor.season(landed(30, 10).observations());
    ReferencePoints before = assessor.headline();
    assertThat(season.covers(later.observations())).isTrue();
    assertThat(season.judge(before, later.observations()).inSeason())
        .isPresent()
        .isNotEqualTo(before.inSeason())
        .isEqualTo(Stocks.assess(later).referencePoints().inSeason());
  }

  @Test
  void changeToTheEarlierOpenYearNeedsTheDrawsAgain() {
    Season season = assessor.season(landed(30, 10).observations());
    Observations corrected = landed(60, 10).observations();
    assertThat(season.covers(corrected)).isFalse();
    assertThatThrownBy(() -> season.judge(assessor.headline(), corrected))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
