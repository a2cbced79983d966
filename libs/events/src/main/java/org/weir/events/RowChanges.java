package org.weir.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.weir.science.settings.Field;
import org.weir.science.settings.Reading;
import org.weir.science.settings.Section;
import org.weir.science.settings.Setting;
import org.weir.science.stock.Limits;
import org.weir.science.stock.MassUnit;

/** The rows of one kind that a submission sets, and those that it deletes. */
public record RowChanges<T>(RowKind<T> kind, List<T> set, List<T> deleted) {
  public RowChanges {
    set = List.copyOf(set);
    deleted = List.copyOf(deleted);
  }

  public static <T> Optional<RowChanges<T>> setting(RowKind<T> kind, List<T> rows) {
    return Optional.of(new RowChanges<>(kind, rows, List.of()));
  }

  static <T> Optional<RowChanges<T>> read(Section submission, RowKind<T> kind) {
    Optional<MassUnit> shared =
        kind.optional().contains("unit") ? MassUnit.read(submission.get("unit")) : Optional.empty();
    return submission
        .get(kind.list())
        .optional(
            list -> {
              List<T> set = new ArrayList<>();
              List<T> deleted = new ArrayList<>();
              Map<T, Integer> seen = new TreeMap<>(kind.identity());
              List<Field> items = list.items(Limits.ROWS);
              for (int i = 0; i < items.size(); i++) {
                Section keys = items.get(i).section();
                boolean deleting = keys.get("deleted").flag(false);
                T row = kind.reader().read(keys, deleting);
                Integer earlier = keys.isSound() ? seen.putIfAbsent(row, i) : null;
                if (earlier != null) {
                  keys.refuse(
                      "This would replace "
                          + kind.list()
                          + "["
                          + earlier
                          + "] of the same submission. Remove one"
                          + (kind.optional().contains("id")
                              ? ", or give each its own fleet or id."
                              : "."));
                }
                (deleting ? deleted : set)
                    .add(
                        shared.isPresent() && keys.isSound()
                            ? inUnit(shared.get(), row, keys, kind)
                            : row);
              }
              return new RowChanges<>(kind, set, deleted);
            });
  }

  // A submission's unit is kept on each of its rows, which outlive it in the ledger.
  private static <T> T inUnit(MassUnit unit, T row, Section keys, RowKind<T> kind) {
    if (MassUnit.read(keys.get("unit")).orElse(unit) != unit) {
      keys.get("unit")
          .refuse(
              "The units are mixed: the submission says "
                  + unit.symbol()
                  + ". Name the unit in one place.");
    }
    return Reading.of(
        kind.writer().apply(row).with("unit", new Setting.Text(unit.symbol())),
        written -> kind.reader().read(written, false));
  }

  Setting write() {
    return new Setting.Items(
        Stream.<Setting>concat(
                set.stream().map(kind.writer()),
                deleted.stream()
                    .map(row -> kind.writer().apply(row).with("deleted", new Setting.Flag(true))))
            .toList());
  }

  List<T> applyTo(List<T> held, boolean replace) {
    if (!replace && set.size() == 1 && deleted.isEmpty()) {
      return withOne(held, set.get(0));
    }
    Set<T> rows = new TreeSet<>(kind.identity());
    rows.addAll(set); // first, so that a held row of the same identity is the one left out
    if (!replace) {
      rows.addAll(held);
    }
    deleted.forEach(rows::remove);
    return List.copyOf(rows);
  }

  // The usual submission is one landing, and the held rows are already in order.
  private List<T> withOne(List<T> held, T row) {
    List<T> rows = new ArrayList<>(held);
    int place = Collections.binarySearch(rows, row, kind.identity());
    if (place >= 0) {
      rows.set(place, row);
    } else {
      rows.add(-place - 1, row);
    }
    return rows;
  }
}
