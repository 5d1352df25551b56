package org.examwright.io.importing;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.examwright.io.sheet.Draft;
import org.examwright.io.sheet.Field;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Role;

/** Reads a list of those who missed an exam as the enrolments of its resit. */
public final class Resits {
  private static final Pattern MISSED =
      Pattern.compile("(?i)absen|defer|missed|no.?show|fail|refer|re-?sit");
  private static final Pattern LEFT = Pattern.compile("(?i)withdr|cancel|drop");

  private Resits() {}

  /** "Absent" or "Deferred" takes a row out of other lists, but is why it is in a list of these. */
  public static Draft keepingAbsences(Draft draft) {
    return draft.withPlans(draft.plans().stream().map(Resits::keepingAbsences).toList());
  }

  private static Plan keepingAbsences(Plan plan) {
    List<String> statuses =
        plan.values(Field.STATUS).stream().distinct().filter(LEFT.asPredicate().negate()).toList();
    if (plan.role() != Role.ENROLMENTS || !statuses.stream().allMatch(MISSED.asPredicate())) {
      return plan;
    }
    Map<String, String> kept =
        statuses.stream()
            .filter(status -> plan.answers().meaningOf(status).isEmpty())
            .collect(Collectors.toMap(status -> status, status -> "keep"));
    return plan.withAnswers(answers -> answers.withMeanings(kept));
  }
}
