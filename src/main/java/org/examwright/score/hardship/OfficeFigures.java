package org.examwright.score.hardship;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.examwright.model.Duty;
import org.examwright.model.Invigilator;
import org.examwright.model.Opening;
import org.examwright.model.SeatPlan;
import org.examwright.model.Sittings;

/** What a timetable asks of the office, in rooms, desks and invigilators. */
public final class OfficeFigures {
  private record Start(String room, LocalDateTime time) {}

  private final Hardship hardship;
  private final Sittings sittings;

  OfficeFigures(Hardship hardship, Sittings sittings) {
    this.hardship = hardship;
    this.sittings = sittings;
  }

  /** Once for each start at which a room holds anyone. */
  public long roomsOpened() {
    return sittings.openings().stream().filter(opening -> opening.candidates() > 0).count();
  }

  public long dutiesNeeded() {
    return sittings.openings().stream().mapToLong(sittings::dutiesNeeded).sum();
  }

  public long candidatesInLaterSittings() {
    return sittings.all().filter(sitting -> sitting.number() > 1).count();
  }

  public long candidatesWithoutSeat() {
    return sittings
        .all()
        .filter(sitting -> sitting.room() != null && sitting.seat().isEmpty())
        .count();
  }

  /** The pairs of neighbours in a row who sit the same exam. */
  public long sameExamSideBySide() {
    long pairs = 0;
    for (Opening opening : sittings.openings()) {
      SeatPlan plan = opening.room().plan();
      if (plan.hasRows()) {
        Map<Integer, Integer> examAt = new HashMap<>();
        opening
            .sittings()
            .forEach(sitting -> examAt.put(plan.index(sitting.seat()), sitting.examPosition()));
        pairs +=
            examAt.entrySet().stream()
                .filter(
                    desk ->
                        (desk.getKey() + 1) % plan.columns() > 0
                            && desk.getValue().equals(examAt.get(desk.getKey() + 1)))
                .count();
      }
    }
    return pairs;
  }

  /**
   * All of them as JSON output has them, after the counts of students who have ids. The rota's come
   * last, if there is one, and leave out reserves.
   */
  public Map<String, Long> counts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Measure measure :
        List.of(
            Measure.CLASH, Measure.BACK_TO_BACK, Measure.TWO_IN_A_DAY, Measure.THREE_IN_27_HOURS)) {
      counts.put(measure.key(), hardship.figure(measure).namedCount());
    }
    counts.put("candidatesInLaterSittings", candidatesInLaterSittings());
    counts.put("candidatesWithoutSeat", candidatesWithoutSeat());
    counts.put("roomsOpened", roomsOpened());
    counts.put("dutiesNeeded", dutiesNeeded());
    counts.put("sameExamSideBySide", sameExamSideBySide());
    countRota(counts);
    return counts;
  }

  private void countRota(Map<String, Long> counts) {
    Map<Start, Integer> lengths = new HashMap<>();
    sittings
        .openings()
        .forEach(
            opening ->
                lengths.put(
                    new Start(opening.room().id(), opening.start()), opening.time().minutes()));
    List<Duty> duties =
        sittings.timetable().duties().stream()
            .filter(duty -> lengths.containsKey(new Start(duty.room(), duty.start())))
            .toList();
    if (duties.isEmpty()) {
      return;
    }
    Map<String, Long> load = new HashMap<>();
    duties.forEach(
        duty ->
            load.merge(
                duty.invigilator(),
                (long) lengths.getOrDefault(new Start(duty.room(), duty.start()), 0),
                Long::sum));
    List<Invigilator> people = sittings.problem().invigilators();
    double shares = people.stream().mapToDouble(Invigilator::share).sum();
    double fair =
        shares == 0 ? 0 : load.values().stream().mapToLong(Long::longValue).sum() / shares;
    counts.put("duties", (long) duties.size());
    counts.put(
        "invigilatorDays",
        duties.stream()
            .map(duty -> List.of(duty.invigilator(), duty.start().toLocalDate()))
            .distinct()
            .count());
    counts.put(
        "minutesFromFairLoad",
        (long)
            Math.rint(
                people.stream()
                    .mapToDouble(
                        person ->
                            Math.abs(load.getOrDefault(person.id(), 0L) - fair * person.share()))
                    .max()
                    .orElse(0)));
  }
}
