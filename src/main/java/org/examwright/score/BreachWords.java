package org.examwright.score;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.examwright.model.Interval;
import org.examwright.model.Party;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/**
 * Says where and when exams break a rule. That need not be in their halls or main sittings: it may
 * be a room apart, a later sitting or extra time that does.
 */
record BreachWords(Problem problem, Timetable timetable, Rule rule, List<String> exams) {
  private record Whereabouts(String exam, List<String> rooms, Interval time) {}

  /** "A is in Gym on Mon 11 Jan at 09:00 and B is in Lab on Mon 11 Jan at 13:00". */
  String facts() {
    List<Whereabouts> places = exams.stream().map(this::whereabouts).toList();
    boolean withEnds = endsMatter(places);
    Map<String, List<String>> examsByPlace = new LinkedHashMap<>();
    for (Whereabouts at : places) {
      String place =
          (at.rooms().isEmpty() ? "" : " in " + Words.rooms(at.rooms(), problem))
              + " on "
              + Words.moment(at.time().startsAt())
              + (withEnds ? until(at) : "");
      examsByPlace.computeIfAbsent(place, added -> new ArrayList<>()).add(at.exam());
    }
    List<String> facts = new ArrayList<>();
    examsByPlace.forEach(
        (place, some) ->
            facts.add(Words.exams(some) + (some.size() == 1 ? " is" : " are") + place));
    return Words.list(facts);
  }

  private Whereabouts whereabouts(String exam) {
    List<Party> parties = partiesAtFault(exam).toList();
    if (!parties.isEmpty()) {
      Interval time = parties.get(0).time();
      List<String> rooms =
          parties.stream()
              .filter(party -> party.time().start() == time.start())
              .map(party -> party.room().id())
              .distinct()
              .toList();
      return new Whereabouts(exam, rooms, time);
    }
    Placement placement = timetable.placementOf(exam).orElseThrow();
    Interval main =
        problem
            .clock()
            .at(problem.periodPosition(placement.period()), problem.exam(exam).minutes());
    Interval time =
        rule.kind() == RuleKind.NOT_WHEN && !isHit(main)
            ? Sittings.of(problem, timetable).ofExam(exam).stream()
                .map(Sitting::time)
                .filter(this::isHit)
                .findFirst()
                .orElse(main)
            : main;
    return new Whereabouts(exam, rule.kind().concernsRooms() ? placement.rooms() : List.of(), time);
  }

  /** None for a rule that looks only at the main sitting, or only at times. */
  private Stream<Party> partiesAtFault(String exam) {
    return switch (rule.kind()) {
      case ROOM_CLOSED -> parties(exam).filter(party -> isListed(party) && isHit(party.time()));
      case ONLY_ROOMS -> parties(exam).filter(party -> !party.apart() && !isListed(party));
      case ALONE -> parties(exam).filter(this::meetsAnother);
      default -> Stream.empty();
    };
  }

  /** The first exam is the one that should be alone, and the rest are in its halls. */
  private boolean meetsAnother(Party party) {
    return party.exam().id().equals(exams.get(0))
        ? exams.stream().skip(1).flatMap(this::parties).anyMatch(guest -> meet(party, guest))
        : parties(exams.get(0)).anyMatch(host -> meet(host, party));
  }

  private boolean meet(Party host, Party guest) {
    return !host.apart()
        && host.room().equals(guest.room())
        && problem.clock().overlap(host.time(), guest.time());
  }

  private Stream<Party> parties(String exam) {
    return Sittings.of(problem, timetable).partiesOf(exam).stream();
  }

  private boolean isListed(Party party) {
    return rule.rooms().contains(party.room().id());
  }

  private boolean isHit(Interval time) {
    return rule.when().hits(time.startsAt(), time.minutes());
  }

  /** Where the starts alone would seem to keep the rule, the ends show why they do not. */
  private boolean endsMatter(List<Whereabouts> places) {
    Interval first = places.get(0).time();
    return rule.when().hasHours()
        || places.stream()
            .map(Whereabouts::time)
            .anyMatch(
                time -> time.start() != first.start() && problem.clock().overlap(time, first));
  }

  private String until(Whereabouts at) {
    boolean longer = at.time().minutes() > Math.max(1, problem.exam(at.exam()).minutes());
    return " until "
        + Words.time(at.time().endsAt().toLocalTime())
        + (longer ? " with extra time" : "");
  }
}
