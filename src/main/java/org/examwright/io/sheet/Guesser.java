package org.examwright.io.sheet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Problem;

/**
 * Makes the plans for tables. Each layout proposes readings of a sheet, the likeliest are read on a
 * sample, and {@link Evidence} ranks them against what the other tables say. A plan that is not a
 * clear winner has a {@link Plan#doubt}, which reading its draft turns into a question.
 */
public final class Guesser {
  private static final String UNCLEAR =
      "What it lists is not clear. If it is needed, say what it lists.";
  private final List<Plan> others;
  private final Problem existing;

  /**
   * @param others the plans for the other tables
   * @param existing the problem that the tables will be added to, or an empty one
   */
  public Guesser(List<Plan> others, Problem existing) {
    this.others = List.copyOf(others);
    this.existing = existing;
  }

  /** A plan for each table, with what it seems to list. */
  public static List<Plan> roles(List<Sheet> sheets) {
    return roles(sheets, List.of(), Problem.EMPTY);
  }

  /**
   * As {@link #roles(List)}, with each guess held against what is known already.
   *
   * @param given the tables whose roles the officer has said
   */
  public static List<Plan> roles(List<Sheet> sheets, List<Plan> given, Problem existing) {
    if (sheets.isEmpty()) {
      return List.of();
    }
    List<Plan> all = new Season(given, sheets, existing).plans();
    Set<Role> filled = all.stream().map(Plan::role).collect(Collectors.toSet());
    boolean whole =
        existing.exams().isEmpty()
            ? (filled.contains(Role.ENROLMENTS) || filled.contains(Role.GROUPS))
                && filled.containsAll(Set.of(Role.ROOMS, Role.PERIODS))
            : filled.stream().anyMatch(role -> role != Role.UNUSED);
    // Nobody chose a workbook's spare sheets, so they do not hold up an import that lacks nothing.
    return all.stream()
        .skip(given.size())
        .map(
            plan ->
                whole
                        && plan.doubt() == Plan.Doubt.ROLE
                        && all.stream()
                            .anyMatch(
                                other ->
                                    other.sheet().file().equals(plan.sheet().file())
                                        && !other.sheet().tab().equals(plan.sheet().tab()))
                    ? plan.leftOut(plan.remark().isEmpty() ? UNCLEAR : plan.remark())
                    : plan)
        .toList();
  }

  /** The tables that list the periods or the rooms as well, as a timetable does. */
  public static List<Sheet> alsoListing(Role role, List<Plan> plans) {
    return plans.stream()
        .filter(plan -> plan.role() == Role.EXAMS || plan.role() == Role.ENROLMENTS)
        .map(Plan::sheet)
        .distinct()
        .filter(sheet -> alsoLists(sheet.head(Trial.ROWS), role))
        .toList();
  }

  private static boolean alsoLists(Sheet sheet, Role role) {
    Reading best = new Ranking(sheet).as(role, new Known(Problem.EMPTY)).get(0);
    return !best.findings().has(Evidence.MISSING_COLUMN)
        && (role == Role.ROOMS
            ? Stream.of(Field.ROOM, Field.SEATS)
                .allMatch(
                    field ->
                        best.key(field)
                            .filter(column -> column.heading.says(Topic.ROOM))
                            .isPresent())
            : best.key(Field.DATE)
                    .filter(
                        column -> column.is(Kind.DAY, Kind.DATE) && column.mostly(Text::hasDigit))
                    .isPresent()
                && best.key(Field.START)
                    .filter(column -> !column.is(Kind.TIME) && !column.heading.mayName(Field.START))
                    .isEmpty());
  }

  /** Those of a workbook's sheets that hold a timetable. A grid beside a list only repeats it. */
  public static List<Sheet> timetables(List<Sheet> sheets) {
    Map<Boolean, List<Sheet>> byGrid =
        sheets.stream()
            .filter(sheet -> !sheet.hidden())
            .map(
                sheet ->
                    new Ranking(sheet).as(Role.TIMETABLE, new Known(Problem.EMPTY)).get(0).plan())
            .filter(
                plan ->
                    plan.has(Field.EXAMS)
                        || (plan.has(Field.EXAM)
                            && (plan.has(Field.DATE) || plan.has(Field.START))))
            .collect(
                Collectors.groupingBy(
                    plan -> plan.has(Field.EXAMS),
                    Collectors.mapping(Plan::sheet, Collectors.toList())));
    return byGrid.getOrDefault(false, byGrid.getOrDefault(true, List.of()));
  }

  /** Whether a table that was given as enrolments is a timetable's grid instead. */
  public static boolean isTimetableGrid(Plan plan) {
    return new Ranking(plan.sheet()).grids().isTimetable();
  }

  /** A plan with no columns yet, for a table whose role is known. */
  public static Plan role(Sheet sheet, Role role) {
    return Table.findRows(sheet, role);
  }

  /** Guesses the header, shape and columns of the plans that have only their roles. */
  public static List<Plan> complete(List<Plan> plans, Problem existing) {
    return plans.stream().anyMatch(Season::isOpen)
        ? new Season(plans, List.of(), existing).plans().stream().distinct().toList()
        : plans;
  }

  /** Guesses the table afresh, as one of this role. */
  public Plan withRole(Plan plan, Role role) {
    return Season.chosen(new Ranking(plan.sheet()), role, known(plan));
  }

  /** Guesses the columns afresh for this shape of enrolments. */
  public Plan withShape(Plan plan, Shape shape) {
    Ranking ranking =
        plan.shape().needsHeader() == shape.needsHeader() && plan.shape() != Shape.BLOCKS
            ? new Ranking(plan, true)
            : new Ranking(plan.sheet());
    return keepingChoices(plan, shaped(ranking, shape, known(plan)));
  }

  /** A shape that the table does not seem to have is still the officer's to choose. */
  private static Plan shaped(Ranking ranking, Shape shape, Known known) {
    return ranking.as(shape, known).stream()
        .findFirst()
        .map(Reading::plan)
        .orElseGet(
            () -> ranking.as(Shape.PAIRS, known).get(0).plan().edited(next -> next.shape = shape));
  }

  /** Guesses the columns afresh under this header, which may be {@link Plan#NO_HEADER}. */
  public Plan withHeaderRow(Plan plan, int row) {
    Ranking ranking = new Ranking(Plan.blank(plan.sheet(), plan.role(), row, row + 1), true);
    if (plan.role() == Role.UNUSED) {
      return ranking.table.blank;
    }
    return keepingChoices(
        plan,
        plan.shape().needsHeader() && row != Plan.NO_HEADER
            ? shaped(ranking, plan.shape(), known(plan))
            : Season.chosen(ranking, ranking.as(plan.role(), known(plan))));
  }

  private static Plan keepingChoices(Plan earlier, Plan plan) {
    return plan.withDateOrder(earlier.dateOrder())
        .withDurationUnit(earlier.durationUnit())
        .withFirstDay(earlier.firstDay())
        .withAnswers(none -> earlier.answers());
  }

  /** What all but this table say. */
  Known known(Plan plan) {
    return Season.known(
        others.stream().filter(other -> !other.sheet().equals(plan.sheet())).toList(), existing);
  }
}
