package org.examwright.score;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.Party;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.RuleKind;
import org.examwright.model.Sitting;
import org.examwright.model.Weights;
import org.jspecify.annotations.Nullable;

/** The terms that depend only on an exam's own times and rooms. */
record PlacementChecks(Layout layout) {
  void run() {
    Problem problem = layout.problem();
    for (Exam exam : problem.exams()) {
      if (layout.isPlaced(exam.id())) {
        checkExam(exam, layout.placement(exam.id()));
        checkCandidates(exam);
      } else {
        layout.add(Term.UNPLACED, 1, List.of(exam.id()), List.of(), null, null);
      }
    }
    Weights.FrontLoad frontLoad = problem.weights().frontLoad();
    for (Exam exam : problem.largestExams()) {
      if (layout.isPlaced(exam.id())
          && layout.time(exam.id()).period() >= problem.periods().size() - frontLoad.periods()) {
        add(Term.FRONT_LOAD, frontLoad.weight(), exam, List.of(), null);
      }
    }
  }

  private void checkExam(Exam exam, Placement placement) {
    Problem problem = layout.problem();
    Period period = problem.period(placement.period());
    add(
        Term.PERIOD_UTILISATION,
        problem.policies().fits(exam, period) ? 0 : 1,
        exam,
        List.of(),
        null);
    long given =
        placement.seats()
            + placement.bookings().stream().filter(booking -> !booking.room().isEmpty()).count();
    boolean roomless = layout.hasRoomless(exam.id());
    add(
        Term.SEAT_COUNT,
        (exam.needsRoom() ? given != exam.size() || roomless : given > 0) ? 1 : 0,
        exam,
        List.of(),
        null);
    add(Term.PERIOD_PENALTY, period.penalty(), exam, List.of(), null);
    for (Party party : layout.sittings().partiesOf(exam.id())) {
      Room room = party.room();
      add(Term.ROOM_PENALTY, room.penalty(), exam, List.of(), room.id());
      if (exam.needsRoom()
          && !room.suits(
              exam.needsOf(
                  party.apart() ? party.sittings().get(0).arrangements() : Arrangements.NONE))) {
        add(
            Term.UNSUITABLE_ROOM,
            1,
            exam,
            party.apart() ? ids(party.sittings().stream()) : List.of(),
            room.id());
      }
    }
    long buildings =
        placement.rooms().stream().map(room -> problem.room(room).building()).distinct().count();
    long extras = Math.max(0, placement.seatings().size() - 1 + buildings - 1);
    add(Term.SPLIT_ROOMS, extras * problem.weights().splitRooms(), exam, List.of(), null);
  }

  private void checkCandidates(Exam exam) {
    List<Sitting> sittings = layout.sittings().ofExam(exam.id());
    List<String> absent =
        layout.problem().arrangements().isEmpty()
            ? List.of()
            : ids(
                sittings.stream()
                    .filter(
                        sitting ->
                            !sitting.arrangements().unavailable().options().isEmpty()
                                && sitting
                                    .arrangements()
                                    .unavailable()
                                    .hits(sitting.start(), sitting.minutes())));
    add(Term.UNAVAILABLE, absent.isEmpty() ? 0 : 1, exam, absent, null);
    List<Sitting> later = layout.later(exam.id());
    boolean nobodyOnTime = later.size() == sittings.size();
    boolean allowed = layout.problem().policies().has(RuleKind.SECOND_SITTINGS);
    // An exam starts with its period, so only a second sitting can come earlier.
    Predicate<Sitting> unplanned = sitting -> sitting.isSecond() || sitting.delay() < 0;
    List<String> late =
        ids(
            later.stream()
                .filter(sitting -> nobodyOnTime || (!allowed && unplanned.test(sitting))));
    add(Term.LATER_SITTING, late.isEmpty() ? 0 : 1, exam, late, null);
    List<String> afterHours = ids(later.stream().filter(this::isAfterHours));
    add(Term.PERIOD_UTILISATION, afterHours.isEmpty() ? 0 : 1, exam, afterHours, null);
  }

  private boolean isAfterHours(Sitting sitting) {
    return !sitting.isSecond()
        && !layout.clock().endsInTheDay(sitting.time().lasting(sitting.exam().minutes()))
        && !layout.problem().policies().mayRunOn(sitting.exam());
  }

  private static List<String> ids(Stream<Sitting> sittings) {
    return sittings.map(Sitting::candidate).toList();
  }

  private void add(
      Term term, long amount, Exam exam, List<String> students, @Nullable String room) {
    layout.add(
        term, amount, List.of(exam.id()), students, layout.placement(exam.id()).period(), room);
  }
}
