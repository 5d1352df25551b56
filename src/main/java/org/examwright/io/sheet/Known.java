package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.jspecify.annotations.Nullable;

/** What a project and the tables that are settled say, for another table to meet. */
final class Known {
  /** Codes of one kind, each with how many tables have it. */
  static final class Codes {
    private static final int MOST_FORMS = 300;
    private final Map<String, Integer> keys = new HashMap<>();
    private final Map<String, Integer> forms = new HashMap<>();

    private final UnaryOperator<String> form;

    Codes(UnaryOperator<String> form) {
      this.form = form;
    }

    private void count(Column column, int change) {
      column.keys().forEach(key -> keys.merge(key, change, Codes::sum));
      column.values.stream()
          .limit(MOST_FORMS)
          .forEach(code -> forms.merge(form.apply(code), change, Codes::sum));
    }

    private static @Nullable Integer sum(int one, int other) {
      return one + other == 0 ? null : one + other;
    }

    int size() {
      return keys.size();
    }

    boolean has(String code) {
      return size() > 0 && keys.containsKey(Spellings.looseKey(Ids.tidy(code)));
    }

    long sharedWith(Column column) {
      return size() == 0 ? 0 : column.keys().stream().filter(keys::containsKey).count();
    }

    /** Whether it has most of these, or these have most of it. */
    boolean meets(Column column) {
      return size() > 0 && 2 * sharedWith(column) > Math.min(size(), column.keys().size());
    }

    boolean isLike(Column column) {
      return column.share(code -> forms.containsKey(form.apply(code))) > 0.5;
    }
  }

  final Codes exams = new Codes(Ids::pattern);
  // T001 is not like S001.
  final Codes students = new Codes(id -> Kind.WORDS.has(id) ? "" : id.replaceAll("(?s)\\d.*", "9"));
  final Codes rooms = new Codes(Ids::pattern);
  final Codes features = new Codes(Ids::pattern);
  private final List<Reading> tables = new ArrayList<>();
  private final Map<Sheet, Codes> expected = new HashMap<>();
  private final Problem existing;

  Known(Problem existing) {
    this.existing = existing;
    exams.count(column(existing.exams().stream().map(Exam::id)), 1);
    students.count(column(existing.enrolments().students().stream()), 1);
    rooms.count(column(existing.rooms().stream().map(Room::id)), 1);
    features.count(column(existing.rooms().stream().flatMap(room -> room.features().stream())), 1);
  }

  private static Column column(Stream<String> codes) {
    return Column.of(codes.toList());
  }

  void add(Reading reading) {
    tables.add(reading);
    count(reading, 1);
  }

  /** No sheet is evidence for itself. */
  void remove(Reading reading) {
    tables.removeIf(other -> other.findings().equals(reading.findings()));
    count(reading, -1);
  }

  private void count(Reading reading, int change) {
    Plan plan = reading.plan();
    // Classes that were taken for exams would otherwise vouch for each other.
    if (!reading.findings().has(Evidence.A_REGISTER)) {
      reading
          .key(Field.EXAM)
          .or(() -> reading.key(Field.EXAMS))
          .ifPresent(codes -> exams.count(codes, change));
    }
    if (plan.role() == Role.ENROLMENTS && plan.shape() != Shape.NAMES) {
      reading.key(Field.STUDENT).ifPresent(ids -> students.count(ids, change));
    } else if (plan.role() == Role.ROOMS) {
      rooms.count(
          column(
              Stream.of(Field.ROOM, Field.ROOM_NAME).flatMap(field -> plan.values(field).stream())),
          change);
      features.count(
          column(plan.values(Field.FEATURES).stream().flatMap(cell -> Ids.phrases(cell).stream())),
          change);
    }
  }

  /** Notes what a sheet would be if taken alone, before any is settled. */
  void expect(Reading alone) {
    if (alone.plan().role() == Role.EXAMS || alone.plan().role() == Role.TIMETABLE) {
      alone
          .key(Field.EXAM)
          .ifPresent(
              codes ->
                  expected
                      .computeIfAbsent(alone.plan().sheet(), sheet -> new Codes(Ids::pattern))
                      .count(codes, 1));
    }
  }

  /** Whether a settled list of exams has these codes in a column that it is not keyed on. */
  boolean hasUnderAnotherKey(Column column) {
    return tables(Role.EXAMS)
        .flatMap(Reading::unused)
        .anyMatch(
            other ->
                other.heading.mayName(Field.EXAM)
                    && other.mostly(cell -> cell.length() > 3)
                    && column.mostly(other.values::contains));
  }

  /** Whether another sheet seems to list these exams, though it is not settled. */
  boolean mayBeListed(Column column, Sheet own) {
    return expected.entrySet().stream()
        .anyMatch(other -> !other.getKey().equals(own) && other.getValue().meets(column));
  }

  Stream<Reading> tables(Role role) {
    return tables.stream().filter(reading -> reading.plan().role() == role);
  }

  boolean isNewProject() {
    return existing.exams().isEmpty();
  }
}
