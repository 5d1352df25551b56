package org.examwright.score;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Interval;
import org.examwright.model.Party;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.Words;

/**
 * Says where and when exams break a rule. That need not be in their halls or main sittings: it may
 * be a room apart, a later sitting or extra time that does.
 */
record BreachWords(Problem problem, Culprits culprits, Rule rule) {
  private record Whereabouts(String exam, List<String> rooms, Interval time) {}

  /** "A is in Gym on Mon 11 Jan at 09:00 and B is in Lab on Mon 11 Jan at 13:00". */
  String facts() {
    List<Whereabouts> places =
        culprits.violation().exams().stream().map(this::whereabouts).toList();
    boolean withEnds = endsMatter(places);
    Map<String, List<String>> examsByPlace = new LinkedHashMap<>();
    for (Whereabouts at : places) {
      String place =
          (at.rooms().isEmpty() ? "" : " in " + Words.rooms(at.rooms(), problem))
              + " on "
              + Words.moment(at.time().startsAt())
              + (withEnds ? until(at) : "")
              + (at.time().period() == Interval.NO_PERIOD ? " (a further sitting)" : "");
      examsByPlace.computeIfAbsent(place, added -> new ArrayList<>()).add(at.exam());
    }
    List<String> facts = new ArrayList<>();
    examsByPlace.forEach(
        (place, some) ->
            facts.add(Words.exams(some) + (some.size() == 1 ? " is" : " are") + place));
    return Words.list(facts);
  }

  private Whereabouts whereabouts(String exam) {
    List<Party> parties = culprits.parties(exam);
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
    List<String> halls =
        rule.kind().concernsRooms() ? culprits.layout().placement(exam).rooms() : List.of();
    return new Whereabouts(exam, halls, culprits.times(exam).get(0));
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
