package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.examwright.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Settles all the sheets together: the surest first, and then each again in the light of the rest.
 */
final class Season {
  /** A sheet that is being guessed, with the role that it was given, if any. */
  private static final class Open {
    final Ranking ranking;
    final @Nullable Role role;
    Plan plan;
    int weight;

    Open(Sheet sheet, @Nullable Role role) {
      this.role = role;
      ranking = new Ranking(sheet);
      plan = ranking.table.blank;
    }
  }

  private final List<Plan> given;
  private final List<Open> open = new ArrayList<>();
  private final Known known;

  Season(List<Plan> given, List<Sheet> sheets, Problem existing) {
    this.given = given;
    known = known(given, existing);
    given.stream()
        .filter(Season::isOpen)
        .forEach(plan -> open.add(new Open(plan.sheet(), plan.role())));
    sheets.forEach(sheet -> open.add(new Open(sheet, null)));
  }

  /** Whether it has a role and nothing more. */
  static boolean isOpen(Plan plan) {
    return plan.role() != Role.UNUSED
        && plan.columns().stream().allMatch(field -> field == Field.IGNORED);
  }

  /** What the plans that have their columns say. */
  static Known known(List<Plan> plans, Problem existing) {
    Known known = new Known(existing);
    for (Plan plan : plans) {
      if (plan.role() != Role.UNUSED
          && !isOpen(plan)
          && (plan.doubt() == Plan.Doubt.NONE || plan.answers().confirmed())) {
        known.add(Reading.of(plan));
      }
    }
    return known;
  }

  /** For the given plans, and then for the sheets. */
  List<Plan> plans() {
    if (open.size() > 1) {
      List<Reading> alone = open.stream().map(sheet -> ranked(sheet).get(0)).toList();
      alone.forEach(known::expect);
      IntStream.range(0, open.size()).forEach(i -> open.get(i).weight = alone.get(i).weight());
    }
    List<Open> surestFirst =
        open.stream()
            .sorted(
                Comparator.comparing((Open sheet) -> sheet.role == null)
                    .thenComparing(sheet -> -sheet.weight))
            .toList();
    Map<Open, Reading> accepted = new HashMap<>();
    for (int round = 0; round < Math.min(2, open.size()); round++) {
      for (Open sheet : surestFirst) {
        Optional.ofNullable(accepted.remove(sheet)).ifPresent(known::remove);
        List<Reading> ranked = ranked(sheet);
        sheet.plan =
            sheet.role == null ? guessed(sheet.ranking, ranked) : chosen(sheet.ranking, ranked);
        if (sheet.role == Role.ENROLMENTS
            && ranked.get(0).findings().has(Evidence.MISSING_COLUMN)
            && known.tables(Role.ENROLMENTS).findAny().isPresent()) {
          // The flag for enrolments takes in all the files that follow it.
          List<Reading> others = sheet.ranking.asAnything(known);
          Plan other = guessed(sheet.ranking, others);
          if (other.role() != Role.UNUSED) {
            sheet.plan = other;
            ranked = others;
          }
        }
        if (sheet.plan.role() != Role.UNUSED && sheet.plan.doubt() == Plan.Doubt.NONE) {
          known.add(ranked.get(0));
          accepted.put(sheet, ranked.get(0));
        }
      }
    }
    Iterator<Open> guessed = open.iterator();
    List<Plan> plans = new ArrayList<>();
    given.forEach(plan -> plans.add(isOpen(plan) ? guessed.next().plan : plan));
    guessed.forEachRemaining(sheet -> plans.add(sheet.plan));
    return plans;
  }

  private List<Reading> ranked(Open sheet) {
    return sheet.role == null
        ? sheet.ranking.asAnything(known)
        : sheet.ranking.as(sheet.role, known);
  }

  static Plan chosen(Ranking ranking, Role role, Known known) {
    return role == Role.UNUSED ? ranking.table.blank : chosen(ranking, ranking.as(role, known));
  }

  /**
   * The best reading in a role that is settled. A column that is missing is asked about by its
   * reader.
   */
  static Plan chosen(Ranking ranking, List<Reading> ranked) {
    Reading best = ranked.get(0);
    boolean weak = best.plan().role() == Role.ENROLMENTS && best.weight() < Evidence.ENOUGH / 2;
    boolean doubted =
        best.findings().has(Evidence.A_TIMETABLE)
            || (!best.findings().has(Evidence.MISSING_COLUMN)
                && (weak
                    || best.findings().objection(Evidence.Objection.READING).isPresent()
                    || !ranking.rivals(ranked).isEmpty()));
    return best.plan().doubting(doubted ? Plan.Doubt.READING : Plan.Doubt.NONE);
  }

  private Plan guessed(Ranking ranking, List<Reading> ranked) {
    Reading best = ranked.get(0);
    Role role = best.plan().role();
    Optional<String> objection =
        best.findings()
            .objection(Evidence.Objection.ROLE)
            .or(
                () ->
                    best.findings()
                        .objection(Evidence.Objection.IF_ANOTHER)
                        .filter(
                            flaw ->
                                known
                                    .tables(role)
                                    .anyMatch(
                                        other ->
                                            other
                                                .findings()
                                                .objection(Evidence.Objection.IF_ANOTHER)
                                                .isEmpty()))
                        .map(flaw -> flaw + ", and another table lists the " + role.key()));
    boolean accepted =
        best.weight() >= Evidence.ENOUGH
            && objection.isEmpty()
            && ranking.rivals(ranked).stream().allMatch(rival -> subject(rival) == subject(best));
    Plan plan =
        chosen(ranking, ranked.stream().filter(reading -> reading.plan().role() == role).toList());
    String other =
        new OtherTable(ranking.table, known)
            .reason(best, accepted && plan.doubt() == Plan.Doubt.NONE);
    if (!other.isEmpty()) {
      return ranking.table.blank.leftOut(other);
    }
    return accepted
        ? plan
        : ranking
            .table
            .blank
            .leftOut(
                objection
                    .map(
                        reason ->
                            "It could be " + ranking.trial(best).words() + ", but " + reason + ".")
                    .orElse(""))
            .doubting(Plan.Doubt.ROLE);
  }

  /**
   * Head counts, a list of exams and a timetable all give exams, so a doubt between them does no
   * harm.
   */
  private static Role subject(Reading reading) {
    return reading.plan().shape() == Shape.HEAD_COUNTS || reading.plan().role() == Role.TIMETABLE
        ? Role.EXAMS
        : reading.plan().role();
  }
}
