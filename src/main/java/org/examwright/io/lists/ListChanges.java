package org.examwright.io.lists;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.Changes;
import org.examwright.model.Exam;
import org.examwright.model.Group;
import org.examwright.model.Invigilator;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Words;
import org.examwright.rota.Rota;
import org.examwright.score.Scorer;
import org.examwright.score.Term;
import org.examwright.score.Violation;

/** Says what fresh lists did to a project. */
public final class ListChanges {
  /** Begins each change that breaks a hard rule. */
  public static final String FAULT = "To put right: ";

  /** Begins each change that takes away most of one of the project's lists. */
  public static final String LOSS = "Is this the whole list? ";

  private ListChanges() {}

  /** In sentences: first any doubt, then what no longer fits, then the rest. */
  public static List<String> between(Project before, Project after, ListUse use) {
    Problem old = before.problem();
    Problem fresh = after.problem();
    List<String> lines = new ArrayList<>(use == ListUse.REPLACE ? losses(old, fresh) : List.of());
    lines.addAll(newFaults(before, after));
    lines.addAll(moves(before, after));
    lines.addAll(ofExams(before, after));
    lines.addAll(
        changes(
            "Rooms",
            byId(Withdrawals.openRooms(old), Room::id),
            byId(Withdrawals.openRooms(fresh), Room::id)));
    lines.addAll(changes("Periods", periods(old), periods(fresh)));
    missing(rules(fresh), rules(old)).forEach(rule -> lines.add(rule(rule, "New", fresh)));
    missing(rules(old), rules(fresh)).forEach(rule -> lines.add(rule(rule, "Removed", old)));
    lines.addAll(changes("Students' arrangements", old.arrangements(), fresh.arrangements()));
    lines.addAll(changes("Groups", byId(old.groups(), Group::id), byId(fresh.groups(), Group::id)));
    lines.addAll(
        changes(
            "Invigilators",
            byId(old.invigilators(), Invigilator::id),
            byId(fresh.invigilators(), Invigilator::id)));
    long orphaned =
        before.timetable().duties().stream()
            .filter(duty -> !fresh.hasInvigilator(duty.invigilator()))
            .count();
    if (orphaned > 0) {
      lines.add(
          Words.count(orphaned, "duty needs", "duties need")
              + " someone else. Mend the rota to fill them.");
    } else if (!lines.isEmpty()) {
      Rota.of(fresh, after.timetable()).warning().ifPresent(warning -> lines.add(warning + "."));
    }
    if (lines.isEmpty() && !old.equals(fresh)) {
      lines.add("Names, addresses or other details were brought up to date.");
    }
    return lines;
  }

  /** A new need may cost a candidate their desk, and a new timetable moves many. */
  private static List<String> moves(Project before, Project after) {
    List<String> moved =
        Changes.between(before.sittings(), after.sittings()).moves().all().stream()
            .map(change -> change.sitting().candidate() + " in " + change.sitting().exam().id())
            .toList();
    return moved.isEmpty()
        ? List.of()
        : List.of(
            Words.count(moved.size(), "candidate has", "candidates have")
                + " a new time, room or seat: "
                + Words.list(moved)
                + ".");
  }

  private static List<String> ofExams(Project before, Project after) {
    Problem old = before.problem();
    Problem fresh = after.problem();
    List<String> lines = new ArrayList<>();
    List<String> joined = missing(students(fresh), students(old));
    List<String> left = missing(students(old), students(fresh));
    if (!joined.isEmpty()) {
      lines.add(
          Words.count(joined.size(), "student is", "students are")
              + " new: "
              + Words.list(joined)
              + ".");
    }
    if (!left.isEmpty()) {
      lines.add(
          Words.count(left.size(), "student sits", "students sit")
              + " nothing now: "
              + Words.list(left)
              + ".");
    }
    List<String> detailed = new ArrayList<>();
    for (Exam exam : fresh.exams()) {
      if (!old.hasExam(exam.id())) {
        lines.add(
            Words.exam(exam.id())
                + " is new, with "
                + Words.count(exam.size(), "student")
                + ", and is not placed yet.");
      } else if (!exam.equals(old.exam(exam.id())) && Roomless.is(old) == Roomless.is(fresh)) {
        List<String> parts = change(old.exam(exam.id()), exam);
        if (parts.isEmpty()) {
          detailed.add(exam.id());
        } else {
          lines.add(Words.exam(exam.id()) + " " + Words.list(parts) + ".");
        }
      }
      List<String> further = missing(halls(exam, after), halls(exam, before));
      if (!further.isEmpty()) {
        lines.add(
            Words.exam(exam.id())
                + " now also uses "
                + Words.list(further.stream().map(fresh.roomNames()::brief).toList())
                + ".");
      }
    }
    if (!detailed.isEmpty()) {
      lines.add(
          Words.exams(detailed) + (detailed.size() == 1 ? " has" : " have") + " new details.");
    }
    old.exams().stream()
        .filter(exam -> !fresh.hasExam(exam.id()))
        .forEach(
            exam ->
                lines.add(
                    Words.exam(exam.id())
                        + " is removed, with its "
                        + Words.count(exam.size(), "candidate")
                        + "."));
    return lines;
  }

  private static String rule(Rule rule, String fate, Problem problem) {
    return fate
        + (rule.isRequest() ? " request from " + rule.from() : " rule")
        + ": "
        + Words.rule(rule, problem)
        + ".";
  }

  /** Closures are told as the rooms and periods that they stand for. */
  private static List<Rule> rules(Problem problem) {
    return problem.rules().stream().filter(rule -> !Withdrawals.isClosure(rule)).toList();
  }

  private static List<Rule> ownRules(Problem problem) {
    return rules(problem).stream()
        .filter(rule -> !rule.isRequest() && rule.students().isEmpty())
        .toList();
  }

  /** By their starts, in order. */
  private static Map<String, Period> periods(Problem problem) {
    return byId(Withdrawals.openPeriods(problem), period -> period.date() + " " + period.start());
  }

  /** A list of late entries looks like any other, and would take the place of all the rest. */
  private static List<String> losses(Problem old, Problem fresh) {
    return Stream.of(
            loss(
                "enrolments",
                old.exams().stream()
                    .filter(exam -> fresh.hasExam(exam.id()))
                    .mapToLong(exam -> dropped(exam, fresh.exam(exam.id())))
                    .sum(),
                old.exams().stream().mapToLong(ListChanges::enrolments).sum()),
            loss("students' arrangements", old.arrangements(), fresh.arrangements()),
            loss(
                "rooms",
                byId(Withdrawals.openRooms(old), Room::id),
                byId(Withdrawals.openRooms(fresh), Room::id)),
            loss("periods", periods(old), periods(fresh)),
            loss("rules", missing(ownRules(old), ownRules(fresh)).size(), ownRules(old).size()),
            loss("groups", byId(old.groups(), Group::id), byId(fresh.groups(), Group::id)),
            loss(
                "invigilators",
                byId(old.invigilators(), Invigilator::id),
                byId(fresh.invigilators(), Invigilator::id)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static int enrolments(Exam exam) {
    return exam.students().size() + exam.unnamedCandidates();
  }

  private static int dropped(Exam before, Exam after) {
    return Math.max(
        missing(before.students(), after.students()).size(),
        enrolments(before) - enrolments(after));
  }

  private static Optional<String> loss(String what, Map<String, ?> before, Map<String, ?> after) {
    return loss(
        what, before.keySet().stream().filter(id -> !after.containsKey(id)).count(), before.size());
  }

  private static Optional<String> loss(String what, long lost, long had) {
    return lost < 2 || 2 * lost <= had
        ? Optional.empty()
        : Optional.of(
            LOSS
                + "It removes "
                + Words.number(lost)
                + " of the project's "
                + Words.number(had)
                + " "
                + what
                + ", because a fresh list replaces the old one. If these are late entries, add them instead.");
  }

  private static List<String> halls(Exam exam, Project project) {
    return project.timetable().placementOf(exam.id()).map(Placement::rooms).orElse(List.of());
  }

  /** Those who have ids, and so not the members of groups. */
  private static List<String> students(Problem problem) {
    return problem.exams().stream().flatMap(exam -> exam.students().stream()).distinct().toList();
  }

  private static <T> Map<String, T> byId(List<T> items, Function<T, String> id) {
    return items.stream().collect(Collectors.toMap(id, item -> item, (one, other) -> one));
  }

  /** It names whose entry changed, and never what it says. */
  private static <T> List<String> changes(
      String what, Map<String, T> before, Map<String, T> after) {
    Map<String, List<String>> kinds = new LinkedHashMap<>();
    for (String id :
        Stream.concat(after.keySet().stream(), before.keySet().stream())
            .distinct()
            .sorted()
            .toList()) {
      if (!Objects.equals(before.get(id), after.get(id))) {
        kinds
            .computeIfAbsent(
                !before.containsKey(id) ? "added" : after.containsKey(id) ? "changed" : "removed",
                kind -> new ArrayList<>())
            .add(id);
      }
    }
    return kinds.entrySet().stream()
        .map(
            kind ->
                what
                    + ", "
                    + Words.number(kind.getValue().size())
                    + " "
                    + kind.getKey()
                    + ": "
                    + Words.list(kind.getValue())
                    + ".")
        .toList();
  }

  private static List<String> change(Exam before, Exam after) {
    List<String> parts = new ArrayList<>();
    List<String> gained = missing(after.students(), before.students());
    List<String> lost = missing(before.students(), after.students());
    if (!gained.isEmpty()) {
      parts.add("gains " + Words.count(gained.size(), "student") + " (" + Words.list(gained) + ")");
    }
    if (!lost.isEmpty()) {
      parts.add("loses " + Words.count(lost.size(), "student") + " (" + Words.list(lost) + ")");
    }
    if (after.size() != before.size()) {
      parts.add(
          after.size() == 0
              ? "is kept, though nobody sits it"
              : "needs "
                  + Words.count(after.size(), "seat")
                  + " instead of "
                  + Words.number(before.size()));
    }
    if (after.minutes() != before.minutes()) {
      parts.add(
          "lasts "
              + Words.duration(after.minutes())
              + " instead of "
              + Words.duration(before.minutes()));
    }
    if (!after.staff().equals(before.staff())) {
      parts.add(
          after.staff().isEmpty()
              ? "needs no staff now"
              : "must be attended by " + Words.list(after.staff()));
    }
    if (!after.paper().equals(before.paper())) {
      parts.add(
          after.paper().isEmpty()
              ? "shares no paper now"
              : "is part of the paper " + after.paper());
    }
    if (!after.notes().equals(before.notes())) {
      parts.add(
          after.notes().isEmpty() ? "has no notes now" : "has the notes \"" + after.notes() + '"');
    }
    return parts;
  }

  private static <T> List<T> missing(List<T> these, List<T> from) {
    Set<T> known = new HashSet<>(from);
    return these.stream().filter(id -> !known.contains(id)).toList();
  }

  /** The faults that the kept timetable did not have before, but for new exams being unplaced. */
  private static List<String> newFaults(Project before, Project after) {
    Function<Violation, List<Object>> key =
        fault ->
            List.of(
                fault.term(),
                fault.exams(),
                Objects.toString(fault.room()),
                new HashSet<>(fault.students()));
    Set<List<Object>> known =
        Scorer.score(before.problem(), before.timetable()).hardViolations().stream()
            .map(key)
            .collect(Collectors.toSet());
    List<String> lines = new ArrayList<>();
    Map<Rule, Set<String>> stranded = new LinkedHashMap<>();
    for (Violation fault : Scorer.score(after.problem(), after.timetable()).hardViolations()) {
      Rule rule = fault.rule();
      boolean newExam =
          fault.term() == Term.UNPLACED
              && !fault.exams().stream().allMatch(before.problem()::hasExam);
      if (newExam || known.contains(key.apply(fault))) {
        continue;
      }
      if (rule != null && Withdrawals.isClosure(rule)) {
        stranded.computeIfAbsent(rule, closure -> new LinkedHashSet<>()).addAll(fault.exams());
      } else {
        lines.add(FAULT + fault.message(after.problem(), after.timetable()) + ".");
      }
    }
    stranded.forEach(
        (closure, exams) ->
            lines.add(
                0,
                FAULT
                    + Withdrawals.describe(closure, after.problem())
                    + " still holds "
                    + Words.exams(List.copyOf(exams))
                    + ". It stays, closed by a rule, until they have moved."));
    return lines;
  }
}
