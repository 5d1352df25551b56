package org.examwright.io.sample;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Timetable;
import org.examwright.model.When;

/** What departments tell the office: shared papers, notes and requests. None is a new must. */
final class DepartmentAnswers {
  private static final int EXAMS_A_ROUND = 120;
  private static final int EXAMS_A_NOTE = 9;
  private static final int WEIGHT = 100;
  private static final List<String> NOTES =
      List.of("Calculators are allowed", "Open book", "The first 10 minutes are for reading");

  private final Problem problem;
  private final Timetable hidden;
  private final List<Exam> exams;
  private final Set<String> ruled = new HashSet<>();

  private DepartmentAnswers(Problem problem, Timetable hidden) {
    this.problem = problem;
    this.hidden = hidden;
    exams = new ArrayList<>(problem.exams());
    problem.rules().forEach(rule -> ruled.addAll(rule.exams()));
  }

  static Problem addedTo(Problem problem, Timetable hidden) {
    DepartmentAnswers answers = new DepartmentAnswers(problem, hidden);
    answers.addNotes();
    List<Rule> rules = new ArrayList<>(problem.rules());
    for (int from = 0; from < problem.exams().size(); from += EXAMS_A_ROUND) {
      int to = Math.min(problem.exams().size(), from + EXAMS_A_ROUND);
      answers.shareAPaper(from, to);
      answers.requestOf(from, to).ifPresent(rules::add);
    }
    answers.requestThatCannotBeMet().ifPresent(rules::add);
    return problem.withExams(answers.exams).withRules(rules);
  }

  private void addNotes() {
    for (int at = 0; at < exams.size(); at += EXAMS_A_NOTE) {
      int kind = at / EXAMS_A_NOTE % NOTES.size();
      exams.set(
          at,
          exams
              .get(at)
              .withNotes(NOTES.get(kind))
              .withInvigilatorNotes(kind == 0 ? "Put a formula sheet on each desk" : ""));
    }
  }

  /** Two codes of a department that the hidden timetable has at one time. */
  private void shareAPaper(int from, int to) {
    for (int first = from; first < to; first++) {
      for (int second = first + 1; second < to; second++) {
        Exam one = exams.get(first);
        Exam other = exams.get(second);
        if (isOrdinary(one) && isOrdinary(other) && traits(one).equals(traits(other))) {
          exams.set(first, one.withPaper(one.id()));
          exams.set(second, other.withPaper(one.id()).withName(one.name()));
          Collections.addAll(ruled, one.id(), other.id());
          return;
        }
      }
    }
  }

  private List<Object> traits(Exam exam) {
    return List.of(
        exam.department(),
        exam.minutes(),
        exam.notes(),
        hidden.placementOf(exam.id()).orElseThrow().period());
  }

  private boolean isOrdinary(Exam exam) {
    return !ruled.contains(exam.id()) && exam.needs().isEmpty() && exam.staff().isEmpty();
  }

  private Optional<Rule> requestOf(int from, int to) {
    return exams.subList(from, to).stream()
        .filter(this::isOrdinary)
        .findFirst()
        .map(exam -> request(exam, "Mon|Tue|Wed", "The external examiner comes on those days"));
  }

  /** Only mornings are long enough for the longest exams. */
  private Optional<Rule> requestThatCannotBeMet() {
    int shortest = problem.periods().stream().mapToInt(Period::minutes).min().orElseThrow();
    return exams.stream()
        .filter(exam -> isOrdinary(exam) && exam.minutes() > shortest)
        .findFirst()
        .map(exam -> request(exam, "pm", "Its students are on placement in the mornings"));
  }

  private Rule request(Exam exam, String when, String note) {
    ruled.add(exam.id());
    return new Rule.OnlyWhen(List.of(exam.id()), When.parse(when), WEIGHT)
        .withFrom(exam.department())
        .withNote(note);
  }
}
