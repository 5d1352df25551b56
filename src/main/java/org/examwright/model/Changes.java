package org.examwright.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.model.SittingChange.Kind;

/** How two timetables differ for the people in them. The two may be of different problems. */
public final class Changes {
  private final Sittings before;
  private final Sittings after;
  private final List<SittingChange> all;

  private Changes(Sittings before, Sittings after, List<SittingChange> all) {
    this.before = before;
    this.after = after;
    this.all = List.copyOf(all);
  }

  public static Changes between(Sittings before, Sittings after) {
    Set<String> exams = new TreeSet<>(IdOrder.NATURAL);
    Stream.of(before, after)
        .forEach(side -> side.problem().exams().forEach(exam -> exams.add(exam.id())));
    List<SittingChange> all = new ArrayList<>();
    for (String exam : exams) {
      Map<String, Sitting> unmatched = new LinkedHashMap<>();
      ofExam(before, exam).forEach(was -> unmatched.put(was.candidate(), was));
      for (Sitting now : ofExam(after, exam)) {
        SittingChange.between(unmatched.remove(now.candidate()), now).ifPresent(all::add);
      }
      unmatched.values().forEach(was -> all.add(new SittingChange(Kind.REMOVED, was, null)));
    }
    return new Changes(before, after, all);
  }

  private static List<Sitting> ofExam(Sittings side, String exam) {
    return side.problem().hasExam(exam) ? side.ofExam(exam) : List.of();
  }

  public Sittings before() {
    return before;
  }

  public Sittings after() {
    return after;
  }

  /** Exam by exam, in order of code. */
  public List<SittingChange> all() {
    return all;
  }

  /** Whether no candidate is affected; see also {@link #invigilators}. */
  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** Whether no candidate and no invigilator is. */
  public boolean affectsNobody() {
    return isEmpty() && invigilators().isEmpty();
  }

  public Changes only(Predicate<SittingChange> wanted) {
    return new Changes(before, after, all.stream().filter(wanted).toList());
  }

  public Changes only(Kind kind) {
    return only(change -> change.kind() == kind);
  }

  /** Those of candidates who are in both timetables, at another time, room or seat. */
  public Changes moves() {
    return only(SittingChange::isMove);
  }

  /** As seen by people who were given no seats. */
  public Changes withoutSeats() {
    List<SittingChange> seen = new ArrayList<>();
    for (SittingChange change : all) {
      Sitting was = change.was();
      SittingChange.between(was == null ? null : was.moved(was.time(), was.room()), change.now())
          .ifPresent(seen::add);
    }
    return new Changes(before, after, seen);
  }

  /** A student counts once for each exam. */
  public int candidates(Kind kind) {
    return (int) all.stream().filter(change -> change.kind() == kind).count();
  }

  /** The codes of the exams in which someone is affected. */
  public List<String> exams() {
    return all.stream().map(change -> change.sitting().exam().id()).distinct().toList();
  }

  /** How many people are affected. One known only by an exam's head count sits nothing else. */
  public int students() {
    Set<String> known = new HashSet<>();
    int counted = 0;
    for (SittingChange change : all) {
      Sitting sitting = change.sitting();
      if (sitting.candidatePosition()
          < sitting.exam().size() - sitting.exam().unnamedCandidates()) {
        known.add(sitting.candidate());
      } else {
        counted++;
      }
    }
    return known.size() + counted;
  }

  /**
   * The ids of those who have gained or lost a duty, or whose duty ends at another time, in order.
   */
  public List<String> invigilators() {
    Set<Watch> was = duties(before);
    Set<Watch> now = duties(after);
    return Stream.concat(was.stream(), now.stream())
        .filter(duty -> was.contains(duty) != now.contains(duty))
        .map(watch -> watch.duty().invigilator())
        .distinct()
        .sorted(IdOrder.NATURAL)
        .toList();
  }

  /** A duty lasts until its room's last candidate leaves, so it can change by staying as it is. */
  private record Watch(Duty duty, int minutes) {}

  private static Set<Watch> duties(Sittings side) {
    return side.timetable().duties().stream()
        .map(duty -> new Watch(duty.withPinned(false), minutes(duty, side)))
        .collect(Collectors.toSet());
  }

  private static int minutes(Duty duty, Sittings side) {
    return (duty.isReserve() ? side.openings() : side.openingsIn(duty.room()))
        .stream()
            .filter(opening -> opening.start().equals(duty.start()))
            .mapToInt(opening -> opening.time().minutes())
            .max()
            .orElse(0);
  }
}
