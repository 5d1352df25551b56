package org.examwright.io.sheet;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.model.Problem;
import org.examwright.model.Room;

/** Makes the plans for tables. Each table's exam codes help to make sense of the others. */
public final class Guesser {
  private final Spellings listed;
  private final Spellings enrolled;
  private final Spellings rooms;
  private final Spellings features;

  /**
   * @param others the plans for the other tables
   * @param existing the problem that the tables will be added to, or an empty one
   */
  public Guesser(List<Plan> others, Problem existing) {
    listed = codes(others, Role.EXAMS);
    existing.exams().forEach(exam -> listed.add(exam.id()));
    enrolled = codes(others, Role.ENROLMENTS);
    rooms =
        new Spellings(
            Stream.concat(ofRooms(others, Field.ROOM), ofRooms(others, Field.ROOM_NAME)).toList());
    features =
        new Spellings(
            ofRooms(others, Field.FEATURES).flatMap(cell -> Ids.phrases(cell).stream()).toList());
    for (Room room : existing.rooms()) {
      rooms.add(room.id());
      room.features().forEach(features::add);
    }
  }

  private static Stream<String> ofRooms(List<Plan> plans, Field field) {
    return plans.stream()
        .filter(plan -> plan.role() == Role.ROOMS)
        .flatMap(plan -> plan.values(field).stream());
  }

  /** What each table seems to list, in plans that have no columns yet. */
  public static List<Plan> roles(List<Sheet> sheets) {
    return roles(sheets, List.of(), Problem.EMPTY);
  }

  /**
   * As {@link #roles(List)}, with each guess held against what is known already.
   *
   * @param given the tables whose roles the officer has said
   */
  public static List<Plan> roles(List<Sheet> sheets, List<Plan> given, Problem existing) {
    return new CrossCheck(sheets, given, existing).roles();
  }

  /** The tables that list the periods or the rooms as well, as a timetable does. */
  public static List<Sheet> alsoListing(Role role, List<Plan> plans) {
    return plans.stream()
        .filter(plan -> plan.role() == Role.EXAMS || plan.role() == Role.ENROLMENTS)
        .map(Plan::sheet)
        .distinct()
        .filter(sheet -> RoleGuess.alsoLists(sheet, role))
        .toList();
  }

  /** Those of a workbook's sheets that hold a timetable. */
  public static List<Sheet> timetables(List<Sheet> sheets) {
    return TimetableGuess.among(sheets);
  }

  /** Whether a table that was given as enrolments is a timetable's grid instead. */
  public static boolean isTimetableGrid(Plan plan) {
    return TimetableGuess.insteadOfEnrolments(plan).isPresent();
  }

  /** A plan with no columns yet, for a table whose role is known. */
  public static Plan role(Sheet sheet, Role role) {
    return HeaderRows.find(sheet, role);
  }

  /** Guesses the header, shape and columns of plans that have only their roles. */
  public static List<Plan> complete(List<Plan> plans, Problem existing) {
    List<Plan> done = plans;
    // The exams twice: first to recognise the enrolments, then to agree with them.
    for (Set<Role> roles :
        List.of(
            EnumSet.of(Role.EXAMS, Role.ROOMS),
            EnumSet.of(Role.ENROLMENTS),
            EnumSet.complementOf(EnumSet.of(Role.ENROLMENTS, Role.ROOMS, Role.UNUSED)))) {
      if (done.stream().noneMatch(plan -> roles.contains(plan.role()))) {
        continue;
      }
      Guesser guesser = new Guesser(done, existing);
      done =
          done.stream()
              .map(plan -> roles.contains(plan.role()) ? guesser.withRole(plan, plan.role()) : plan)
              .toList();
    }
    return done;
  }

  /** Guesses the table afresh, as one of this role. */
  public Plan withRole(Plan plan, Role role) {
    Sheet sheet = plan.sheet();
    if (role == Role.ENROLMENTS && plan.role() == role && plan.shape() == Shape.NAMES) {
      return EnrolmentGuess.as(Shape.NAMES, plan, listed);
    }
    return role == Role.ENROLMENTS
        ? EnrolmentGuess.of(sheet, listed)
        : columns(HeaderRows.find(sheet, role));
  }

  /** Guesses the columns afresh for this shape of enrolments. */
  public Plan withShape(Plan plan, Shape shape) {
    Plan rows =
        plan.shape().needsHeader() && !shape.needsHeader()
            ? HeaderRows.find(plan.sheet(), Role.ENROLMENTS)
            : plan;
    return keepingChoices(plan, EnrolmentGuess.as(shape, rows, listed));
  }

  /** Guesses the columns afresh under this header, which may be {@link Plan#NO_HEADER}. */
  public Plan withHeaderRow(Plan plan, int row) {
    Plan blank = Plan.blank(plan.sheet(), plan.role(), row, row + 1);
    boolean grid = plan.shape().needsHeader() && row != Plan.NO_HEADER;
    return keepingChoices(
        plan, grid ? EnrolmentGuess.as(plan.shape(), blank, listed) : columns(blank));
  }

  private static Plan keepingChoices(Plan earlier, Plan plan) {
    return plan.withDateOrder(earlier.dateOrder())
        .withDurationUnit(earlier.durationUnit())
        .withFirstDay(earlier.firstDay())
        .withAnswers(none -> earlier.answers());
  }

  private Plan columns(Plan plan) {
    return switch (plan.role()) {
      case ENROLMENTS -> EnrolmentGuess.of(plan, listed);
      case EXAMS -> ListGuess.exams(plan, enrolled);
      case ROOMS -> ListGuess.rooms(plan);
      case PERIODS -> periods(plan);
      case RULES -> ListGuess.rules(plan);
      case STUDENTS -> PeopleGuess.students(plan, features);
      case GROUPS -> PeopleGuess.groups(plan, listed);
      case INVIGILATORS -> PeopleGuess.invigilators(plan);
      case TIMETABLE -> TimetableGuess.of(plan, listed.isEmpty() ? enrolled : listed, rooms);
      case UNUSED -> plan;
    };
  }

  /** Looking for a grid is slow, and needless where a plain list explains every column. */
  private static Plan periods(Plan plan) {
    Plan list = ListGuess.periods(plan);
    boolean plain =
        list.headerRow() == 0
            && list.has(Field.DATE)
            && list.columnsOf(Field.START).size() == 1
            && !list.has(Field.IGNORED);
    return plain ? list : TimetableGuess.periods(plan.sheet()).orElse(list);
  }

  private static Spellings codes(List<Plan> plans, Role role) {
    return new Spellings(
        Codes.in(
            plans.stream().filter(plan -> plan.role() == role && plan.has(Field.EXAM)),
            Field.EXAM));
  }
}
