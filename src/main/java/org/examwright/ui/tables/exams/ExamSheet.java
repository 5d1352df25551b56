package org.examwright.ui.tables.exams;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.sheet.Renaming;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetContent;
import org.examwright.ui.workspace.Workspace;

/** The table of exams. */
public final class ExamSheet implements SheetContent<Exam> {
  public static final SheetColumn<Exam> CODE =
      SheetColumn.text("Code", 100, Exam::id)
          .editedBy(Exam::withId)
          .alsoCalled("exam", "id")
          .explained("Changing it keeps the exam's rules, place and pin");
  static final SheetColumn<Exam> STUDENTS =
      SheetColumn.<Exam>number("Student ids", 120, exam -> exam.students().size())
          .typedAs(exam -> String.join("|", exam.students()))
          .shownAs(exam -> Words.count(exam.students().size(), "student"))
          .editedBy((exam, text) -> exam.withStudents(TypedText.ids(text)))
          .explained("How many students are known by id. Double-click to see or change them");

  private static final int USUAL_MINUTES = 120;

  private final Workspace workspace;
  private final List<SheetColumn<Exam>> columns;

  public ExamSheet(Workspace workspace) {
    this.workspace = workspace;
    columns =
        List.of(
            CODE,
            SheetColumn.text("Name", 190, Exam::name).editedBy(Exam::withName).alsoCalled("title"),
            SheetColumn.text("Department", 140, Exam::department).editedBy(Exam::withDepartment),
            SheetColumn.length(Exam::minutes, Exam::withMinutes),
            SheetColumn.<Exam>number("Head count", 110, Exam::unnamedCandidates)
                .shownAs(e -> e.unnamedCandidates() == 0 ? "" : Words.number(e.unnamedCandidates()))
                .editedBy((exam, text) -> exam.withUnnamedCandidates(TypedText.numberOrZero(text)))
                .explained("Further candidates without ids. They need seats, but cannot clash"),
            SheetColumn.flag("May split", 100, Exam::maySplit, Exam::withMaySplit)
                .explained("Whether it may take several rooms even when one would hold it"),
            STUDENTS,
            SheetColumn.text("Placed", 260, this::place)
                .rankedBy(this::periodPosition)
                .explained("Where it is in the timetable"));
  }

  /** What would change if the text were the exam's list of students. */
  static String enrolling(Exam exam, String text) {
    List<String> listed = TypedText.ids(text);
    Set<String> students = new HashSet<>(listed);
    long kept = exam.students().stream().filter(students::contains).count();
    long removed = exam.students().size() - kept;
    int repeats = listed.size() - students.size();
    return Words.count(students.size(), "student")
        + (students.size() == kept ? "" : ", " + Words.number(students.size() - kept) + " new")
        + (removed == 0 ? "" : ", " + Words.number(removed) + " removed")
        + (repeats == 0 ? "" : ", " + Words.count(repeats, "repeat") + " left out");
  }

  private String place(Exam exam) {
    Timetable timetable = workspace.timetable();
    return timetable
        .placementOf(exam.id())
        .map(
            placement ->
                Words.period(workspace.problem().period(placement.period()))
                    + ", "
                    + Words.rooms(placement.rooms())
                    + (timetable.pinOf(exam.id()).isPresent() ? " (pinned)" : ""))
        .orElse("Unplaced");
  }

  private long periodPosition(Exam exam) {
    return workspace
        .timetable()
        .placementOf(exam.id())
        .map(placement -> workspace.problem().periodPosition(placement.period()))
        .orElse(-1);
  }

  @Override
  public String noun() {
    return "exam";
  }

  @Override
  public List<Exam> items(Problem problem) {
    return problem.exams();
  }

  @Override
  public List<SheetColumn<Exam>> columns() {
    return columns;
  }

  @Override
  public List<SheetColumn<Exam>> identity() {
    return List.of(CODE);
  }

  @Override
  public Object key(Exam exam) {
    return exam.id();
  }

  @Override
  public String name(Exam exam) {
    return Words.exam(exam.id());
  }

  @Override
  public Exam fresh(List<Exam> exams, Problem problem) {
    int number = exams.size() + 1;
    while (problem.hasExam("EXAM" + number)) {
      number++;
    }
    return Exam.of("EXAM" + number, USUAL_MINUTES, List.of());
  }

  @Override
  public Problem keeping(Problem problem, List<Exam> exams) {
    return problem.withExams(exams);
  }

  @Override
  public Project changing(Project project, List<Exam> exams) {
    return Renaming.withExams(project, exams);
  }

  @Override
  public boolean hides(Exam exam, String word) {
    return exam.students().stream().anyMatch(word::equalsIgnoreCase);
  }
}
