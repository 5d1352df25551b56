package org.examwright.score;

import java.util.List;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Timetable;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong or unwelcome in a timetable.
 *
 * @param amount 1 for a hard violation, and the cost for a soft one
 * @param students those affected, where particular students are
 * @param period the id of the period where it happens, if there is just one
 * @param room the id of the room where it happens, if there is just one
 * @param rule the rule or preference that is broken, if any
 */
public record Violation(
    Term term,
    long amount,
    List<String> exams,
    List<String> students,
    @Nullable String period,
    @Nullable String room,
    @Nullable Rule rule) {

  /** In the officer's words, given the problem and timetable that were scored. */
  public String message(Problem problem, Timetable timetable) {
    return new ViolationWords(problem, timetable, this).message();
  }
}
