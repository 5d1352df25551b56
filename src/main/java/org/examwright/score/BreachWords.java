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
  private record Spot(String exam, List<String> rooms, Interval time) {}

  /** "A is in Gym on Mon 11 Jan at 09:00 and B is in Lab on Mon 11 Jan at 13:00". */
  String facts() {
    List<Spot> spots = exams.stream().map(this::spot).toList();
    boolean withEnds = endsMatter(spots);
    Map<String, List<String>> examsByPlace = new LinkedHashMap<>();
    for (Spot spot : spots) {
      String place =
          (spot.rooms().isEmpty() ? "" : " in " + Words.rooms(spot.rooms(), problem))
              + " on "
              + Words.moment(spot.time().startsAt())
              + (withEnds ? until(spot) : "");
      examsByPlace.computeIfAbsent(place, added -> new ArrayList<>()).add(spot.exam());
    }
    List<String> facts = new ArrayList<>();
    examsByPlace.forEach(
        (place, some) ->
            facts.add(Words.exams(some) + (some.size() == 1 ? " is" : " are") + place));
    return Words.list(facts);
  }

  private Spot spot(String exam) {
    List<Party> parties = partiesAtFault(exam).toList();
    if (!parties.isEmpty()) {
      Interval time = parties.get(0).time();
      List<String> rooms =
          parties.stream()
              .filter(party -> party.time().start() == time.start())
              .map(party -> party.room().id())
              .distinct()
              .toList();
      return new Spot(exam, rooms, time);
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
    return new Spot(exam, rule.kind().concernsRooms() ? placement.rooms() : List.of(), time);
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
  private boolean endsMatter(List<Spot> spots) {
    Interval first = spots.get(0).time();
    return rule.when().hasHours()
        || spots.stream()
            .map(Spot::time)
            .anyMatch(
                time -> time.start() != first.start() && problem.clock().overlap(time, first));
  }

  private String until(Spot spot) {
    boolean longer = spot.time().minutes() > Math.max(1, problem.exam(spot.exam()).minutes());
    return " until "
        + Words.time(spot.time().endsAt().toLocalTime())
        + (longer ? " with extra time" : "");
  }
}
