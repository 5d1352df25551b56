package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.examwright.io.lists.ListUse;
import org.examwright.io.lists.Requests;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.When;

/** Reads a department's answers in a list of exams, once the season's periods are known. */
final class RequestReader {
  private static final List<Field> TIMES = List.of(Field.NOT_BEFORE, Field.NOT_AFTER, Field.WHEN);

  private final Map<Rows, Map<Integer, String>> examsByRow = new LinkedHashMap<>();
  private final Set<String> cancelled = new HashSet<>();

  /** Notes which exam the present row is about. */
  void note(Rows rows, String exam) {
    rows.attempt(
        () -> {
          String answer = rows.get(Field.CANCELLED);
          if (Text.fold(answer).matches("cancell?(ed)?") || YesNo.read(answer)) {
            cancelled.add(exam);
            rows.notes().add("Exams that are cancelled were left out", exam);
          }
        });
    if (rows.plan().has(Field.SAME_TIME_AS) || TIMES.stream().anyMatch(rows.plan()::has)) {
      examsByRow.computeIfAbsent(rows, key -> new LinkedHashMap<>()).put(rows.index(), exam);
    }
  }

  /** With the requests, and without the exams that are cancelled. */
  Problem applyTo(Problem problem, ListUse use) {
    Problem held =
        problem.withExams(
            problem.exams().stream().filter(exam -> !cancelled.contains(exam.id())).toList());
    Spellings codes = new Spellings(held.exams().stream().map(Exam::id).toList());
    List<Rule> requests = new ArrayList<>();
    Map<String, String> answered = new HashMap<>();
    examsByRow.forEach(
        (rows, exams) -> {
          WhenColumn times = new WhenColumn(rows, TIMES, problem.periods());
          exams.values().removeAll(cancelled);
          exams.forEach(
              (row, id) -> {
                Exam exam = held.exam(id);
                String from =
                    exam.department().isEmpty()
                        ? rows.plan().sheet().fileStem()
                        : exam.department();
                answered.put(id, from);
                asked(rows, row, exam, times, codes)
                    .forEach(rule -> requests.add(rule.withFrom(from)));
              });
          times.settle();
        });
    return Requests.addedTo(held, requests, use == ListUse.REPLACE ? answered : Map.of());
  }

  private static List<Rule> asked(
      Rows rows, int row, Exam exam, WhenColumn times, Spellings codes) {
    Function<Field, String> cell = field -> Ids.tidy(rows.cell(row, rows.plan().column(field)));
    int weight = Requests.weightFor(exam);
    List<Rule> asked = new ArrayList<>();
    for (When when :
        List.of(
            times.limitOrAsk(cell.apply(Field.NOT_BEFORE), Requests::from),
            times.limitOrAsk(cell.apply(Field.NOT_AFTER), Requests::until),
            times.readOrAsk(cell.apply(Field.WHEN)))) {
      if (!when.equals(When.NEVER)) {
        asked.add(new Rule.OnlyWhen(List.of(exam.id()), when, weight));
      }
    }
    for (String other :
        RuleReader.known(
            cell.apply(Field.SAME_TIME_AS),
            codes,
            "exam",
            rows.notes(),
            why -> rows.leaveOut(row, why))) {
      if (!other.equals(exam.id())) {
        asked.add(new Rule.SameTime(List.of(exam.id(), other), weight));
      }
    }
    String reason = cell.apply(Field.REASON);
    if (asked.isEmpty() && !reason.isEmpty()) {
      rows.notes()
          .add(exam.id() + " asks for no time, but gives the reason " + Text.quote(reason) + ".");
    }
    return asked.stream().map(rule -> rule.withNote(reason)).toList();
  }
}
