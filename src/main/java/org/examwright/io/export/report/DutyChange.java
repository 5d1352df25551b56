package org.examwright.io.export.report;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.model.IdOrder;
import org.examwright.model.Invigilator;
import org.examwright.model.Opening;

/**
 * How what one invigilator does from one start differs between two editions.
 *
 * @param was the hours and the place; empty where that edition has no such duty, as is {@code now}
 */
record DutyChange(Invigilator person, LocalDateTime start, String was, String now) {
  private record Key(String person, LocalDateTime start) {}

  /** By person, and then in order of time. */
  static List<DutyChange> between(Selection earlier, Selection selection) {
    Map<Key, DutyList.Watch> unmatched = new HashMap<>();
    new DutyList(earlier).watches().forEach(watch -> unmatched.put(key(watch), watch));
    List<DutyChange> changes = new ArrayList<>();
    for (DutyList.Watch now : new DutyList(selection).watches()) {
      DutyList.Watch was = unmatched.remove(key(now));
      if (was == null || was.minutes() != now.minutes() || !room(was).equals(room(now))) {
        String before = was == null ? "" : words(was, earlier);
        changes.add(new DutyChange(now.person(), now.start(), before, words(now, selection)));
      }
    }
    unmatched
        .values()
        .forEach(
            was -> {
              String id = was.person().id();
              Invigilator person =
                  selection.problem().hasInvigilator(id)
                      ? selection.problem().invigilator(id)
                      : was.person();
              changes.add(new DutyChange(person, was.start(), words(was, earlier), ""));
            });
    changes.sort(
        Comparator.comparing((DutyChange change) -> change.person.id(), IdOrder.NATURAL)
            .thenComparing(DutyChange::start));
    return changes;
  }

  private static Key key(DutyList.Watch watch) {
    return new Key(watch.person().id(), watch.start());
  }

  private static String room(DutyList.Watch watch) {
    Opening opening = watch.opening();
    return opening == null ? "" : opening.room().id();
  }

  private static String words(DutyList.Watch watch, Selection edition) {
    return Wording.when(watch.start(), watch.end())
        + " ("
        + watch.place(edition.rooms()::full)
        + ")";
  }

  String sentence() {
    if (was.isEmpty()) {
      return "You have a new duty on " + now + ".";
    }
    return now.isEmpty()
        ? "You no longer have the duty on " + was + "."
        : "Your duty on " + was + " is now " + now + ".";
  }

  static ReportTable<DutyChange> table(List<DutyChange> changes) {
    return ReportTable.of(
            "Invigilators",
            changes,
            List.of(
                ReportColumn.<DutyChange>of("Invigilator", change -> change.person.id()).bold(),
                ReportColumn.<DutyChange>of("Name", change -> change.person.name()).unlessBlank(),
                ReportColumn.of("Was", DutyChange::was),
                ReportColumn.of("Now", DutyChange::now)))
        .captioned(change -> "Invigilators to tell");
  }
}
