package org.examwright.ui.tables.periods;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.examwright.io.sheet.Dates;
import org.examwright.io.sheet.Times;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Limits;
import org.examwright.model.Period;
import org.examwright.model.PeriodPlan;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.sheet.ExamsHeld;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetContent;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;

/** The table of periods, which it keeps in the order of time. */
public final class PeriodSheet implements SheetContent<Period> {

  private static final SheetColumn<Period> DATE =
      SheetColumn.<Period>text("periods.column.date", period -> period.date().toString())
          .shownAs(period -> TypedText.day(period.date()))
          .rankedBy(period -> period.startsAt().toEpochSecond(ZoneOffset.UTC))
          .editedBy(
              (p, text) ->
                  new Period(p.id(), Dates.parse(text), p.start(), p.minutes(), p.penalty()));
  private static final SheetColumn<Period> START =
      SheetColumn.<Period>text("periods.column.start", period -> period.start().toString())
          .shownAs(period -> Words.time(period.start()))
          .editedBy(
              (p, text) ->
                  new Period(p.id(), p.date(), Times.parse(text), p.minutes(), p.penalty()))
          .alsoCalled("time");

  private final List<SheetColumn<Period>> columns;

  public PeriodSheet(Workspace workspace) {
    ExamsHeld usage = new ExamsHeld(workspace, placement -> List.of(placement.period()));
    columns =
        List.of(
            DATE,
            START,
            SheetColumn.length(
                Period::minutes,
                (p, minutes) -> new Period(p.id(), p.date(), p.start(), minutes, p.penalty())),
            SheetColumn.<Period>number("periods.column.penalty", Period::penalty)
                .editedBy(
                    (p, text) ->
                        new Period(
                            p.id(),
                            p.date(),
                            p.start(),
                            p.minutes(),
                            TypedText.numberOrZero(text))),
            SheetColumn.<Period>number(
                "periods.column.exams-held", period -> usage.exams(period.id())),
            SheetColumn.<Period>number(
                "periods.column.candidates", period -> usage.candidates(period.id())),
            SheetColumn.<Period>text(
                    "periods.column.overlaps", period -> overlaps(period, workspace.problem()))
                .optional());
  }

  /** The starts of the periods that begin before this one has ended. */
  private static String overlaps(Period period, Problem problem) {
    return problem.periods().stream()
        .filter(
            other ->
                problem.byClock()
                    && !other.equals(period)
                    && !other.startsAt().isBefore(period.startsAt())
                    && other.startsAt().isBefore(period.endsAt()))
        .map(other -> Words.time(other.start()))
        .collect(Collectors.joining(", "));
  }

  private static boolean isWeekend(DayOfWeek day) {
    return day == DayOfWeek.SATURDAY || day == DayOfWeek.SUNDAY;
  }

  @Override
  public String phrases() {
    return "periods.sheet";
  }

  @Override
  public List<Period> items(Project project) {
    return project.problem().periods();
  }

  @Override
  public List<SheetColumn<Period>> columns() {
    return columns;
  }

  @Override
  public List<SheetColumn<Period>> identity() {
    return List.of(DATE, START);
  }

  @Override
  public Object key(Period period) {
    return period.id();
  }

  @Override
  public String name(Period period) {
    return Words.period(period);
  }

  /** The next period of the last day, or else the first of the next weekday. */
  @Override
  public Period fresh(List<Period> periods, Problem problem) {
    if (periods.size() > Limits.PERIODS) {
      // The problem will refuse so many, so spare the search for an id.
      return periods.get(0);
    }
    if (periods.isEmpty()) {
      return PeriodPlan.like(periods).periods().get(0);
    }
    String id = PeriodPlan.freeId(periods);
    Period last = Collections.max(periods, Period.BY_START);
    List<Period> byTime = periods.stream().sorted(Comparator.comparing(Period::start)).toList();
    Optional<Period> later =
        byTime.stream()
            .filter(other -> other.start().isAfter(last.start()))
            .filter(other -> !last.date().atTime(other.start()).isBefore(last.endsAt()))
            .findFirst();
    LocalDate date = later.isPresent() ? last.date() : last.date().plusDays(1);
    while (later.isEmpty() && isWeekend(date.getDayOfWeek())) {
      date = date.plusDays(1);
    }
    Period model = later.orElse(byTime.get(0));
    return new Period(id, date, model.start(), model.minutes(), 0);
  }

  @Override
  public Problem keeping(Problem problem, List<Period> periods) {
    return problem.withPeriods(periods);
  }

  /** A file may list its periods out of order, so they are sorted only when one of them moves. */
  @Override
  public Project changing(Project project, List<Period> periods) {
    Problem problem = project.problem();
    if (periods.size() > Limits.PERIODS) {
      return project.withProblem(problem.withPeriods(periods));
    }
    Map<LocalDateTime, Long> starts =
        periods.stream().collect(Collectors.groupingBy(Period::startsAt, Collectors.counting()));
    List<Period> next = new ArrayList<>(periods);
    for (Period period : periods) {
      if (!problem.hasPeriod(period.id())
          || !problem.period(period.id()).startsAt().equals(period.startsAt())) {
        if (starts.getOrDefault(period.startsAt(), 0L) > 1) {
          throw new InvalidValueException(Texts.get("periods.taken", Words.period(period)));
        }
        next.sort(Period.BY_START);
      }
    }
    return project.withProblem(problem.withPeriods(next));
  }
}
