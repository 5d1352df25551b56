package org.examwright.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.score.Score;
import org.examwright.score.Scorer;
import org.examwright.score.Term;
import org.examwright.score.hardship.Hardship;
import org.examwright.score.hardship.Measure;

/** Says what one way of meeting a request would move, and what that would do to others. */
record WayWords(Problem problem, Timetable before, Timetable after, Rule request) {
  String sentences() {
    return "The cheapest way found " + moves() + ". " + harm() + ".";
  }

  private String moves() {
    List<String> moved = after.movedSince(before, problem);
    if (moved.isEmpty()) {
      return "gives some candidates another room or sitting";
    }
    String lead = moved.stream().filter(request.exams()::contains).findFirst().orElse(moved.get(0));
    List<String> others = moved.stream().filter(exam -> !exam.equals(lead)).toList();
    long retimed =
        others.stream().filter(exam -> !period(before, exam).equals(period(after, exam))).count();
    List<String> parts = new ArrayList<>();
    parts.add(
        "moves "
            + Words.exam(lead)
            + " to "
            + (period(before, lead).equals(period(after, lead))
                ? Words.place(lead, problem, after)
                : Words.period(problem.period(period(after, lead)))));
    if (retimed > 0) {
      parts.add("gives " + Words.count(retimed, "other exam") + " a new time");
    }
    if (others.size() > retimed) {
      parts.add("gives " + Words.count(others.size() - retimed, "other exam") + " a new room");
    }
    return Words.list(parts);
  }

  private static String period(Timetable timetable, String exam) {
    return timetable.placementOf(exam).map(Placement::period).orElse("");
  }

  private String harm() {
    Problem others =
        problem.withRules(problem.rules().stream().filter(rule -> !rule.equals(request)).toList());
    Score was = Scorer.score(others, before);
    Hardship had = Hardship.of(others, before);
    Score is = Scorer.score(others, after);
    Hardship has = Hardship.of(others, after);
    List<String> harms = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      more(has.count(measure) - had.count(measure), "student", WhatIfAnswer.having(measure))
          .ifPresent(harms::add);
    }
    more(
            has.office().candidatesInLaterSittings() - had.office().candidatesInLaterSittings(),
            "candidate",
            "in a later sitting")
        .ifPresent(harms::add);
    Set<Rule> broken = was.brokenRules();
    long unmet = is.brokenRules().stream().filter(rule -> !broken.contains(rule)).count();
    if (unmet > 0) {
      harms.add(
          Words.count(unmet, "other request or preference", "other requests or preferences")
              + " no longer met");
    }
    if (!harms.isEmpty()) {
      return "That would mean " + Words.list(harms);
    }
    Term dearest =
        Collections.max(
            List.of(Term.values()),
            Comparator.comparingLong(term -> is.total(term) - was.total(term)));
    return is.penalty() > was.penalty()
        ? "That would add "
            + Words.number(is.penalty() - was.penalty())
            + " to the penalty, most of all for "
            + dearest.label().toLowerCase(Locale.ROOT)
        : "That would not raise the penalty or any count of hardship";
  }

  private static Optional<String> more(long count, String noun, String having) {
    return count > 0
        ? Optional.of(Words.count(count, "more " + noun) + " " + having)
        : Optional.empty();
  }
}
