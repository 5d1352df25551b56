package org.examwright.io.sheet;

import java.time.LocalDate;
import java.util.List;
import org.examwright.io.lists.ListUse;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Room;
import org.examwright.model.Words;

/**
 * What a plan comes to when its real reader reads it alone.
 *
 * @param things its exams, rooms or periods
 * @param amount their candidates or seats
 * @param minutes their lengths together
 */
record Trial(
    Account.Table rows, int things, long amount, long minutes, int students, String words) {
  /** As many as a sample has. */
  static final int ROWS = 300;

  /** Any date will do for days that have none. */
  private static final LocalDate FIRST_DAY = LocalDate.of(2001, 1, 1);

  static Trial onSample(Plan plan) {
    return of(plan.edited(next -> next.sheet = plan.sheet().head(plan.firstRow() + ROWS)));
  }

  /** One that has read the plan for its exams, if it has any. */
  static DraftReader reader(Plan guess) {
    Plan plan =
        guess.doubting(Plan.Doubt.NONE).withAnswers(Answers::confirming).withFirstDay(FIRST_DAY);
    DraftReader reader = new DraftReader(Draft.of(List.of(plan)));
    reader.readWhoSitsWhat(List.of(), false, ListUse.ADD);
    return reader;
  }

  static Trial of(Plan plan) {
    DraftReader draft = reader(plan);
    Rows rows = draft.tables(plan.role()).findFirst().orElseThrow();
    switch (plan.role()) {
      case ENROLMENTS, EXAMS, GROUPS -> {
        return of(rows, draft.examList.entries());
      }
      case ROOMS -> {
        RoomReader reader = new RoomReader();
        reader.read(rows);
        long seats = reader.rooms().stream().mapToLong(Room::seats).sum();
        return new Trial(
            rows.account(),
            reader.rooms().size(),
            seats,
            0,
            0,
            Words.count(reader.rooms().size(), "room") + " with " + Words.count(seats, "seat"));
      }
      case PERIODS -> {
        PeriodList periods = draft.periods();
        return new Trial(
            rows.account(),
            periods.starts().size(),
            periods.starts().hashCode(),
            periods.shortest().orElse(0),
            0,
            periods.starts().isEmpty()
                ? "periods"
                : Words.count(periods.starts().size(), "period"));
      }
      default -> {
        return new Trial(
            rows.account(),
            0,
            0,
            0,
            0,
            plan.role() == Role.TIMETABLE ? "a timetable" : plan.role().key());
      }
    }
  }

  private static Trial of(Rows rows, List<ExamList.Entry> exams) {
    List<String> students =
        exams.stream().flatMap(exam -> exam.students.stream()).distinct().sorted().toList();
    long amount =
        exams.stream().mapToLong(exam -> Math.max(exam.students.size(), exam.headCount)).sum();
    String which =
        Words.count(exams.size(), "exam") + suchAs(exams.stream().map(exam -> exam.id).toList());
    String words =
        rows.plan().shape() == Shape.NAMES
            ? "students' names, with no exams"
            : students.isEmpty()
                ? which
                    + (amount > 0 ? ", with head counts that come to " + Words.number(amount) : "")
                : Words.count(students.size(), "student")
                    + suchAs(students)
                    + ", with "
                    + Words.count(amount, "enrolment")
                    + " in "
                    + which;
    return new Trial(
        rows.account(),
        exams.size(),
        amount,
        exams.stream().mapToLong(exam -> exam.minutes).sum(),
        students.size(),
        words);
  }

  private static String suchAs(List<String> codes) {
    return codes.isEmpty() ? "" : " such as " + Text.quote(codes.get(0));
  }

  List<Number> size() {
    return List.of(things, amount, minutes, students);
  }
}
