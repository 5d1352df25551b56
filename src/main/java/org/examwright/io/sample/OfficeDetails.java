package org.examwright.io.sample;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.io.sample.SeasonGenerator.Generated;
import org.examwright.model.Exam;
import org.examwright.model.Group;
import org.examwright.model.Invigilator;
import org.examwright.model.Limits;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.SeatPlan;
import org.examwright.model.Timetable;
import org.examwright.model.Weights;
import org.examwright.model.When;

/** What an exam office knows beyond its enrolments, added so that the hidden timetable holds. */
final class OfficeDetails {
  private static final int EXAMS_A_ROUND = 120;
  private static final int EXAMS_A_LECTURER = 24;
  private static final int CLASS_SIZE = 14;
  private static final int HALLS = 3;
  private static final int LARGEST_PLAN = 2000;

  private Problem problem;
  private Timetable hidden;

  private OfficeDetails(Generated plain) {
    problem = plain.problem();
    hidden = plain.witness();
  }

  static Generated addedTo(Generated plain, Random random) {
    OfficeDetails season = new OfficeDetails(plain);
    season.addStaffAndOnlineExams();
    season.addGroups();
    season.addArrangements(random);
    season.addPracticals();
    season.addRoomDetails();
    season.addRules();
    season.addInvigilators(random);
    Weights weights =
        season
            .problem
            .weights()
            .withRoomsOpened(Weights.NEW_PROJECT.roomsOpened())
            .withDuties(Weights.NEW_PROJECT.duties());
    Problem weighted = season.problem.withWeights(weights);
    return new Generated(DepartmentAnswers.addedTo(weighted, season.hidden), season.hidden);
  }

  private Placement placement(Exam exam) {
    return hidden.placementOf(exam.id()).orElseThrow();
  }

  /** A lecturer attends an exam of one year, and one of the next. */
  private void addStaffAndOnlineExams() {
    List<Exam> exams = new ArrayList<>(problem.exams());
    for (int at = 0; at + Curriculum.EXAMS_A_YEAR < exams.size(); at += EXAMS_A_LECTURER) {
      int later = at + Curriculum.EXAMS_A_YEAR;
      if (!placement(exams.get(at)).period().equals(placement(exams.get(later)).period())) {
        List<String> staff = List.of("Lecturer " + (at / EXAMS_A_LECTURER + 1));
        exams.set(at, exams.get(at).withStaff(staff));
        exams.set(later, exams.get(later).withStaff(staff));
      }
    }
    Set<String> ruled = new HashSet<>();
    problem.rules().forEach(rule -> ruled.addAll(rule.exams()));
    for (int at = 2 * Curriculum.EXAMS_A_YEAR - 1; at < exams.size(); at += EXAMS_A_ROUND) {
      if (!ruled.contains(exams.get(at).id())) {
        exams.set(at, exams.get(at).withNeeds(List.of(Exam.NO_ROOM)));
      }
    }
    problem = problem.withExams(exams);
  }

  /** Evening classes sit some of one year's exams, where the hidden timetable has seats left. */
  private void addGroups() {
    Map<List<String>, Integer> taken = new HashMap<>();
    for (Placement at : hidden.placements().values()) {
      at.seatings()
          .forEach(in -> taken.merge(List.of(at.period(), in.room()), in.seats(), Integer::sum));
    }
    List<Group> groups = new ArrayList<>();
    Map<String, Placement> grown = new HashMap<>();
    List<Exam> exams = problem.exams();
    for (int from = 0; from < exams.size(); from += Curriculum.EXAMS_A_YEAR) {
      List<Exam> roomy =
          exams.subList(from, Math.min(exams.size(), from + Curriculum.EXAMS_A_YEAR)).stream()
              .filter(exam -> exam.needsRoom() && placement(exam).seatings().size() == 1)
              .filter(
                  exam ->
                      taken.getOrDefault(cell(exam), 0) + CLASS_SIZE
                          <= problem.room(cell(exam).get(1)).seats())
              .limit(3)
              .toList();
      if (roomy.size() > 1 && groups.size() * EXAMS_A_ROUND <= from) {
        for (Exam exam : roomy) {
          List<String> cell = cell(exam);
          taken.merge(cell, CLASS_SIZE, Integer::sum);
          grown.put(exam.id(), Placement.of(cell.get(0), cell.get(1), exam.size() + CLASS_SIZE));
        }
        String name = "Evening class " + (groups.size() + 1);
        groups.add(new Group(name, CLASS_SIZE, roomy.stream().map(Exam::id).toList()));
      }
    }
    problem = problem.withGroups(groups);
    hidden = hidden.with(grown);
  }

  /** The ids of the exam's period and its first room. */
  private List<String> cell(Exam exam) {
    return List.of(placement(exam).period(), placement(exam).rooms().get(0));
  }

  private void addArrangements(Random random) {
    Problem arranged =
        problem.withArrangements(StudentArrangements.invent(problem, hidden, random));
    ReservedRooms reserved = ReservedRooms.fitting(arranged, hidden);
    if (problem.rooms().size() + reserved.rooms().size() <= Limits.ROOMS) {
      problem =
          arranged.withRooms(
              Stream.concat(problem.rooms().stream(), reserved.rooms().stream()).toList());
      hidden = reserved.timetable();
    } else {
      hidden = ReservedRooms.fitting(problem, hidden).timetable();
    }
  }

  private void addPracticals() {
    Generated next = new Practicals(problem, hidden).added();
    problem = next.problem();
    hidden = next.witness();
  }

  private void addRoomDetails() {
    List<Room> rooms = new ArrayList<>();
    for (Room room : problem.rooms()) {
      boolean hall = rooms.size() < HALLS && !room.reserved();
      rooms.add(
          (hall ? room.withFeatures(List.of(ReservedRooms.STEP_FREE)) : room)
              .withPlan(plan(room.seats(), hall)));
    }
    problem = problem.withRooms(rooms);
  }

  /** A little deeper than wide, with a desk for every seat. A hall has two pillars. */
  private static SeatPlan plan(int seats, boolean hall) {
    if (seats < 10 || seats > LARGEST_PLAN) {
      return SeatPlan.NONE;
    }
    int columns = (int) Math.sqrt(0.9 * seats);
    List<String> blocked = hall && columns > 6 ? List.of("D3", "D" + (columns - 2)) : List.of();
    return new SeatPlan((seats + blocked.size() - 1) / columns + 1, columns, blocked);
  }

  private void addRules() {
    List<String> halls =
        problem.rooms().stream()
            .filter(room -> !room.reserved())
            .limit(HALLS)
            .map(Room::id)
            .toList();
    List<Rule> rules = new ArrayList<>(problem.rules());
    rules.add(Rule.Policy.of(RuleKind.STUDENT_BREAK, StudentArrangements.BREAK));
    rules.add(Rule.Policy.of(RuleKind.TURNAROUND, 30).about(List.of(), halls));
    rules.add(Rule.Policy.of(RuleKind.CANDIDATES_PER_INVIGILATOR, 50));
    rules.add(Rule.Policy.of(RuleKind.INVIGILATORS_PER_ROOM, 2).about(List.of(), halls));
    rules.add(Rule.Policy.of(RuleKind.SENIORS_PER_ROOM, 1).about(List.of(), halls));
    rules.add(Rule.Policy.of(RuleKind.INVIGILATOR_BREAK, 15));
    problem = problem.withRules(rules);
  }

  /** Enough for every room to be full at once, while some are away. */
  private void addInvigilators(Random random) {
    int duties =
        problem.rooms().stream()
            .mapToInt(room -> problem.policies().staffing(room.id()).duties(room.capacity()))
            .sum();
    List<Invigilator> people = new ArrayList<>();
    for (int at = 0; at < Math.min(Limits.EXAMS, 2 * HALLS + duties * 6 / 5); at++) {
      Period away = problem.periods().get(random.nextInt(problem.periods().size()));
      people.add(
          new Invigilator(
              String.format(Locale.ROOT, "INV%03d", at + 1),
              "",
              problem.exams().get(random.nextInt(problem.exams().size())).department(),
              at < HALLS || at % 6 == 0,
              at % 5 == 4 ? 0.5 : 1,
              null,
              at % 7 == 6 ? When.parse(away.date().toString()) : When.NEVER));
    }
    problem = problem.withInvigilators(people);
  }
}
