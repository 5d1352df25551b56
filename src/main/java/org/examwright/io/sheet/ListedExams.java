package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.examwright.io.lists.ListUse;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Words;

/** Makes exams of what the tables say of them and, for the rest, what a project does. */
final class ListedExams {
  private final Draft draft;
  private final ExamList list;
  private final Notes notes;
  private final List<Question> questions;
  private int assumedMinutes;

  ListedExams(Draft draft, ExamList list, Notes notes, List<Question> questions) {
    this.draft = draft;
    this.list = list;
    this.notes = notes;
    this.questions = questions;
  }

  /** The length given to exams that had none, or 0. */
  int assumedMinutes() {
    return assumedMinutes;
  }

  /**
   * The problem with the tables' exams, and their students' names and addresses.
   *
   * @param use what the enrolments do to the problem's own: with none listed, they add nothing
   */
  Problem applyTo(Problem problem, ListUse use, int shortestPeriod) {
    int assumed = Objects.requireNonNullElse(draft.defaultMinutes(), shortestPeriod);
    List<Exam> exams = new ArrayList<>();
    List<ExamList.Entry> faulty = new ArrayList<>();
    for (ExamList.Entry entry : list.entries()) {
      boolean isNew = !problem.hasExam(entry.id);
      if (isNew && entry.minutes < 0) {
        assumedMinutes = assumed;
        notes.add(
            "Exams with no length were given "
                + Words.duration(assumed)
                + (draft.defaultMinutes() == null ? ", which fits every period" : ""),
            entry.id);
        if (!entry.fault.isEmpty()
            && (!entry.students.isEmpty() || entry.headCount > 0 || entry.inGroup)) {
          faulty.add(entry);
        }
      }
      Exam exam =
          enrolled(
              entry,
              described(
                  entry, isNew ? Exam.of(entry.id, assumed, List.of()) : problem.exam(entry.id)),
              use);
      if (exam.size() == 0 && !entry.inGroup && isNew) {
        notes.add("Exams that nobody sits were kept", entry.id);
      } else if (!entry.listed && !draft.plansFor(Role.EXAMS).isEmpty()) {
        notes.add("Exams that the list of exams lacks were added", entry.id);
      }
      exams.add(exam);
    }
    if (!faulty.isEmpty() && draft.defaultMinutes() == null) {
      askLength(faulty);
    }
    Set<String> kept = new HashSet<>(problem.arrangements().keySet());
    exams.forEach(exam -> kept.addAll(exam.students()));
    return problem
        .withExams(exams)
        .withStudentNames(updated(problem.studentNames(), list.names(), kept, use))
        .withStudentEmails(updated(problem.studentEmails(), list.emails(), kept, use));
  }

  private static Map<String, String> updated(
      Map<String, String> own, Map<String, String> listed, Set<String> students, ListUse use) {
    Map<String, String> all = new HashMap<>(own);
    all.putAll(listed);
    if (use == ListUse.REPLACE) {
      all.keySet().retainAll(students);
    }
    return all;
  }

  private void askLength(List<ExamList.Entry> faulty) {
    questions.add(
        new Question(
            null,
            "How long "
                + (faulty.size() == 1 ? "is " : "are ")
                + Words.list(faulty.stream().map(entry -> entry.id).toList())
                + "? "
                + faulty.get(0).fault
                + ".",
            "--default-duration LENGTH",
            IntStream.of(60, 90, 120, 150, 180)
                .mapToObj(
                    minutes ->
                        new Question.Answer(
                            Words.duration(minutes), draft.withDefaultMinutes(minutes)))
                .toList()));
  }

  private static Exam described(ExamList.Entry entry, Exam before) {
    return before
        .withName(entry.title.isEmpty() ? before.name() : entry.title)
        .withDepartment(entry.department.isEmpty() ? before.department() : entry.department)
        .withMinutes(entry.minutes < 0 ? before.minutes() : entry.minutes)
        .withMaySplit(Objects.requireNonNullElse(entry.maySplit, before.maySplit()))
        .withNeeds(Objects.requireNonNullElse(entry.needs, before.needs()))
        .withStaff(Objects.requireNonNullElse(entry.staff, before.staff()))
        .withSittings(entry.sittings > 0 ? entry.sittings : before.sittings())
        .withPaper(entry.texts.getOrDefault(Field.PAPER, before.paper()))
        .withNotes(entry.texts.getOrDefault(Field.NOTES, before.notes()))
        .withInvigilatorNotes(
            entry.texts.getOrDefault(Field.INVIGILATOR_NOTES, before.invigilatorNotes()));
  }

  private Exam enrolled(ExamList.Entry entry, Exam before, ListUse use) {
    List<String> students = use.apply(before.students(), entry.students, id -> id);
    int named = students.size();
    int unnamed = before.unnamedCandidates();
    if (entry.counted && entry.students.isEmpty() && use == ListUse.ADD) {
      unnamed += entry.headCount;
    } else if (entry.headCount >= 0) {
      unnamed = Math.max(0, entry.headCount - named);
      if (named > 0 && entry.headCount != named) {
        notes.add(
            "Where the head count and the enrolments disagree, seats are kept for the larger",
            entry.id + " (" + entry.headCount + " and " + named + ")");
      }
    } else if (use == ListUse.REPLACE && named > 0 && before.students().isEmpty()) {
      // Named students take the place of a head count that stood in for them.
      unnamed = 0;
    }
    boolean same =
        before.students().size() == named && new HashSet<>(students).containsAll(before.students());
    return before
        .withStudents(same ? before.students() : students.stream().sorted().toList())
        .withUnnamedCandidates(unnamed);
  }
}
