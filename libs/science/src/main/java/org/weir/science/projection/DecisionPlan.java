package org.weir.science.projection;

import java.util.List;
import java.util.Optional;
import org.weir.science.settings.Field;
import org.weir.science.settings.Range;
import org.weir.science.settings.Section;
import org.weir.science.stock.Limits;

/**
 * The choices behind the decision tables.
 *
 * @param levels the rows of the Kobe II matrix; empty to choose them around the limit
 * @param maxRisk the chance of overfishing that no year may pass
 * @param rebuildBy empty to take Tmax
 */
public record DecisionPlan(
    Optional<List<Double>> levels,
    double maxRisk,
    Rebuilding.Rule rule,
    Optional<Integer> rebuildBy,
    double rebuildChance,
    Optional<Double> generationTime) {

  static DecisionPlan read(Section projection) {
    Section keys = projection.get("rebuilding").section();
    Range chances = Range.closed(0.01, 0.99);

    return new DecisionPlan(
        projection
            .get("levels")
            .optional(
                list ->
                    list.items(Limits.SCENARIOS).stream()
                        .map(item -> item.number(Range.closed(0, Limits.AMOUNT)))
                        .sorted()
                        .distinct()
                        .toList()),
        projection.get("max_risk").number(chances, 0.4),
        keys.get("tmax").choice(Rebuilding.Rule.GENERATION),
        keys.get("by").optional(Field::year),
        keys.get("chance").number(chances, 0.5),
        keys.get("generation_time").optional(field -> field.number(Range.open(0, Limits.AGES))));
  }
}
