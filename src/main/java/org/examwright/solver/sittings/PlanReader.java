package org.examwright.solver.sittings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.SeatList;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;
import org.examwright.solver.state.ChangePrice;
import org.jspecify.annotations.Nullable;

/** Makes a plan of a timetable, with every candidate where that has them. */
final class PlanReader {
  private final Problem problem;
  private final Timetable timetable;
  private final ChangePrice price;
  private final Sittings sittings;
  private final List<Venue> rooms;
  private final List<Diary> diaries;
  private final Map<List<String>, Set<Venue>> suitable = new HashMap<>();
  private final SittingPlan plan;

  private PlanReader(Problem problem, Timetable timetable, ChangePrice price) {
    this.problem = problem;
    this.timetable = timetable;
    this.price = price;
    sittings = Sittings.of(problem, timetable);
    boolean overnight = isOvernight();
    rooms = problem.rooms().stream().map(room -> new Venue(problem, room, overnight)).toList();
    List<Rule> gaps = new ArrayList<>(problem.policies().all(RuleKind.STUDENT_BREAK));
    gaps.addAll(problem.policies().all(RuleKind.TRAVEL));
    List<Rule> atMost = problem.policies().all(RuleKind.AT_MOST);
    diaries =
        IntStream.range(0, problem.enrolments().students().size())
            .mapToObj(
                student -> {
                  String id = problem.enrolments().students().get(student);
                  return new Diary(
                      problem,
                      problem.enrolments().isNamed(student),
                      binding(gaps, id),
                      binding(atMost, id));
                })
            .toList();
    plan =
        new SittingPlan(
            problem,
            problem.exams().stream().map(exam -> new PlannedExam(problem, exam, price)).toList(),
            rooms,
            price.mostMoved());
  }

  /** The timetable must fit the problem. */
  static SittingPlan read(Problem problem, Timetable timetable, ChangePrice price) {
    PlanReader reader = new PlanReader(problem, timetable, price);
    SittingPlan plan = reader.plan;
    Tie.bind(problem, plan.exams);
    for (Rule rule : problem.policies().all()) {
      for (String id : rule.exams()) {
        PlannedExam exam = plan.exams.get(problem.examPosition(id));
        if (rule.kind().fewestExams() == 1) {
          exam.rules.add(rule);
        } else if (rule.kind().isOrdered()) {
          exam.orders.add(rule);
        }
      }
    }
    problem
        .largestExams()
        .forEach(exam -> plan.exams.get(problem.examPosition(exam.id())).frontLoaded = true);
    for (PlannedExam exam : plan.exams) {
      reader.enrol(exam);
      timetable.placementOf(exam.exam.id()).ifPresent(at -> reader.place(exam, at));
      reader.notePromises(exam);
    }
    plan.keep();
    return plan;
  }

  private static List<Rule> binding(List<Rule> rules, String student) {
    for (Rule rule : rules) {
      if (!rule.binds(student)) {
        return rules.stream().filter(each -> each.binds(student)).toList();
      }
    }
    return rules;
  }

  /** Whether a sitting that began before midnight could bear on a room at the day's first start. */
  private boolean isOvernight() {
    int longest =
        problem.exams().stream().filter(Exam::needsRoom).mapToInt(Exam::minutes).max().orElse(0);
    int stay =
        problem.arrangements().values().stream()
            .mapToInt(own -> own.minutesFor(longest))
            .max()
            .orElse(longest);
    int turnaround =
        problem.policies().all(RuleKind.TURNAROUND).stream().mapToInt(Rule::number).max().orElse(0);
    return problem.periods().stream()
        .anyMatch(period -> period.start().toSecondOfDay() / 60 < stay + turnaround);
  }

  private void enrol(PlannedExam planned) {
    Exam exam = planned.exam;
    for (String id : problem.candidates(problem.examPosition(exam.id()))) {
      int student = problem.enrolments().studentPosition(id);
      Diary diary = student < 0 ? null : diaries.get(student);
      Arrangements own = problem.arrangementsOf(id);
      Candidate candidate = new Candidate(id, planned, own, 1, diary, suitableFor(exam, own));
      planned.candidates.add(candidate);
      if (diary != null) {
        diary.sittings.add(candidate);
      }
    }
    if (planned.candidates.isEmpty()) {
      planned.candidates.add(
          new Candidate(
              "", planned, Arrangements.NONE, 0, null, suitableFor(exam, Arrangements.NONE)));
    }
  }

  private Set<Venue> suitableFor(Exam exam, Arrangements own) {
    return !exam.needsRoom()
        ? Set.of()
        : suitable.computeIfAbsent(
            exam.needsOf(own),
            needs ->
                rooms.stream()
                    .filter(venue -> venue.room.suits(needs))
                    .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  private void place(PlannedExam exam, Placement placement) {
    String id = exam.exam.id();
    exam.storedPeriod = problem.periodPosition(placement.period());
    plan.lift(exam, exam.storedPeriod);
    Map<String, Booking> bookings = new HashMap<>();
    placement.bookings().forEach(booking -> bookings.put(booking.candidate(), booking));
    boolean anyPast = problem.now().isPresent();
    for (Sitting sitting : sittings.ofExam(id)) {
      Candidate candidate = exam.candidates.get(sitting.candidatePosition());
      plan.put(candidate, exam.from(sitting.time().start()), venue(sitting.roomId()));
      candidate.booking = bookings.get(candidate.id);
      candidate.hasDesk = !sitting.seat().isEmpty();
      candidate.fixed =
          (anyPast && problem.isPast(sitting.start()))
              || (candidate.isPinned() && sitting.delay() != 0);
    }
    if (exam.exam.size() == 0) {
      Candidate standIn = exam.candidates.get(0);
      plan.put(standIn, exam.main(), venue(placement.rooms().stream().findFirst().orElse("")));
      standIn.fixed = problem.isPast(exam.main().startsAt());
    }
    exam.candidates.forEach(candidate -> candidate.stored = candidate.place());
    Optional<Pin> pin = timetable.pinOf(id);
    exam.held =
        pin.filter(Pin::holdsPeriod).isPresent()
            || exam.candidates.stream().anyMatch(candidate -> candidate.fixed);
    exam.roomsPinned = pin.filter(Pin::holdsRooms).isPresent();
    if (exam.roomsPinned) {
      exam.pinnedHalls =
          exam.candidates.stream()
              .filter(candidate -> !candidate.isBooked())
              .flatMap(candidate -> Stream.ofNullable(candidate.room()))
              .collect(Collectors.toCollection(LinkedHashSet::new));
    }
    // What the officer has split by hand may stay so.
    for (Interval time : exam.planned()) {
      long halls =
          exam.blocks.stream().filter(block -> block.inHall > 0 && block.time.equals(time)).count();
      exam.mostHalls = Math.max(exam.mostHalls, (int) halls);
    }
  }

  private @Nullable Venue venue(String room) {
    return problem.hasRoom(room) ? rooms.get(problem.roomPosition(room)) : null;
  }

  private void notePromises(PlannedExam exam) {
    List<SeatList> lists = price.promises().ofExam(exam.exam.id());
    exam.homePeriod = price.promises().periodOf(exam.exam.id(), problem, exam.storedPeriod);
    Map<String, Candidate.Place> places = new HashMap<>();
    Set<String> withDesk = new HashSet<>();
    for (SeatList list : lists) {
      Candidate.Place place =
          new Candidate.Place(Interval.of(list.start(), 0).start(), venue(list.room()));
      for (int i = 0; i < list.candidates().size(); i++) {
        places.put(list.candidates().get(i), place);
        if (!list.seats().get(i).isEmpty()) {
          withDesk.add(list.candidates().get(i));
        }
      }
    }
    for (Candidate candidate : lists.isEmpty() ? List.<Candidate>of() : exam.candidates) {
      candidate.promised = places.get(candidate.id);
      candidate.hasDesk = withDesk.contains(candidate.id);
    }
  }
}
