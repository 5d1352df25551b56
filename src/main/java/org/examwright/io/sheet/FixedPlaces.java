package org.examwright.io.sheet;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/**
 * The dates, starts and rooms that a list of exams gives. An exam whose period is known is placed
 * and pinned. A date, a start or a room alone is too little for a pin, and becomes a rule.
 */
final class FixedPlaces {
  private record Wish(Rows rows, int row, String exam, String date, String time, String rooms) {}

  /** What an exam's rows come to, among the season's periods and rooms. */
  private static final class Place {
    @Nullable LocalDate date;
    @Nullable LocalTime start;
    final Set<String> rooms = new LinkedHashSet<>();
  }

  private final List<Wish> wishes = new ArrayList<>();
  private final Map<String, Place> places = new LinkedHashMap<>();
  private final Map<List<String>, Integer> seatsTaken = new HashMap<>();

  /** Keeps what the present row says, until the periods and rooms are known. */
  void note(Rows rows, String exam) {
    String dated = Ids.tidy(rows.get(rows.plan().has(Field.DATE) ? Field.DATE : Field.START));
    String date = DateAndTime.of(dated).date();
    Wish wish =
        new Wish(
            rows,
            rows.index(),
            exam,
            rows.plan().has(Field.DATE) || Dates.isDate(date) ? date : "",
            PeriodReader.time(Ids.tidy(rows.get(Field.START)), dated),
            Ids.tidy(rows.get(Field.ROOM)));
    if (!(wish.date() + wish.time() + wish.rooms()).isEmpty()) {
      wishes.add(wish);
    }
  }

  boolean isEmpty() {
    return wishes.isEmpty();
  }

  Project applyTo(Project project, Notes notes) {
    Problem problem = project.problem();
    wishes.stream()
        .collect(Collectors.groupingBy(Wish::rows, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (rows, own) -> {
              readTimes(rows, own, problem.periods());
              readRooms(rows, own, problem);
            });
    List<Rule> rules = new ArrayList<>(problem.rules());
    Timetable timetable = project.timetable();
    // Those with rooms of their own first, so that the others are seated around them.
    for (String id :
        places.keySet().stream()
            .sorted(Comparator.comparing(exam -> place(exam).rooms.isEmpty()))
            .toList()) {
      Place place = place(id);
      List<Period> fitting = fitting(problem.periods(), place.date, place.start);
      if (place.date != null && fitting.size() == 1 && !problem.rooms().isEmpty()) {
        timetable =
            timetable
                .with(id, seat(problem.exam(id), fitting.get(0), place, problem))
                .pinning(List.of(id), place.rooms.isEmpty() ? Pin.PERIOD : Pin.BOTH);
        notes.add("Exams were pinned where the list of exams puts them", id);
        continue;
      }
      if (place.date != null || place.start != null) {
        When when =
            When.parse(Objects.toString(place.date, "") + " " + Objects.toString(place.start, ""));
        rules.add(new Rule.OnlyWhen(List.of(id), when, Rule.MUST));
      }
      if (!place.rooms.isEmpty()) {
        rules.add(new Rule.OnlyRooms(List.of(id), List.copyOf(place.rooms), Rule.MUST));
      }
      notes.add(
          "Exams that the list of exams gives only a date, a start or a room are held to it by a rule",
          id);
    }
    return wishes.isEmpty()
        ? project
        : project.withTimetable(timetable).withProblem(problem.withRules(rules));
  }

  private Place place(String exam) {
    return places.computeIfAbsent(exam, id -> new Place());
  }

  private static List<Period> fitting(
      List<Period> periods, @Nullable LocalDate date, @Nullable LocalTime start) {
    return periods.stream()
        .filter(
            period ->
                (date == null || period.date().equals(date))
                    && (start == null || period.start().equals(start)))
        .toList();
  }

  private void readTimes(Rows rows, List<Wish> all, List<Period> periods) {
    List<Wish> timed = all.stream().filter(wish -> !(wish.date() + wish.time()).isEmpty()).toList();
    List<String> dates = timed.stream().map(Wish::date).filter(Dates::isDate).distinct().toList();
    Set<LocalDate> season = periods.stream().map(Period::date).collect(Collectors.toSet());
    if (!dates.isEmpty()
        && Stream.of(DateOrder.values())
            .flatMap(order -> dates.stream().flatMap(date -> Dates.find(date, order).stream()))
            .noneMatch(season::contains)) {
      rows.notes()
          .add(
              "Its dates, such as "
                  + Text.quote(dates.get(0))
                  + ", are not days of this season, so they pin nothing.");
      return;
    }
    DateOrder order = ColumnFormats.order(rows, dates, season);
    Sessions sessions = new Sessions(rows.plan(), timed.stream().map(Wish::time).toList());
    if (sessions.settle(rows)) {
      timed.forEach(
          wish -> attempt(wish, () -> readTime(wish, order, sessions.time(wish.time()), periods)));
    }
  }

  private void readTime(Wish wish, DateOrder order, String time, List<Period> periods) {
    LocalDate date = wish.date().isEmpty() ? null : Dates.parse(wish.date(), order);
    LocalTime start = time.isEmpty() ? null : Times.span(time).start();
    if (fitting(periods, date, start).isEmpty()) {
      throw new InvalidValueException(
          "No period starts"
              + (date == null ? "" : " on " + date)
              + (start == null ? "" : " at " + start));
    }
    Place place = place(wish.exam());
    if ((place.date != null || place.start != null)
        && !(Objects.equals(place.date, date) && Objects.equals(place.start, start))) {
      throw new InvalidValueException("An earlier row gives the exam another time");
    }
    place.date = date;
    place.start = start;
  }

  private void readRooms(Rows rows, List<Wish> all, Problem problem) {
    Spellings ids = new Spellings(problem.rooms().stream().map(Room::id).toList());
    Function<Wish, List<String>> named =
        wish -> ids.knows(wish.rooms()) ? List.of(wish.rooms()) : Ids.list(wish.rooms());
    List<Wish> roomed = all.stream().filter(wish -> !wish.rooms().isEmpty()).toList();
    if (!roomed.isEmpty()
        && roomed.stream().noneMatch(wish -> named.apply(wish).stream().anyMatch(ids::knows))) {
      rows.notes()
          .add(
              "Its rooms, such as "
                  + Text.quote(roomed.get(0).rooms())
                  + ", are not in the list of rooms, so they pin nothing.");
      return;
    }
    roomed.stream()
        .collect(Collectors.groupingBy(Wish::exam, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (exam, own) ->
                attempt(
                    own.get(0),
                    () -> {
                      List<String> rooms =
                          own.stream()
                              .flatMap(wish -> named.apply(wish).stream())
                              .map(
                                  room ->
                                      ids.find(Ids.tidy(room))
                                          .orElseThrow(
                                              () ->
                                                  new InvalidValueException(
                                                      "There is no room called "
                                                          + Text.quote(room))))
                              .distinct()
                              .toList();
                      int seats =
                          rooms.stream().mapToInt(room -> problem.room(room).capacity()).sum();
                      if (seats < problem.exam(exam).size()) {
                        throw new InvalidValueException(
                            Words.exam(exam)
                                + " needs "
                                + Words.count(problem.exam(exam).size(), "seat")
                                + ", and there are "
                                + seats
                                + " in "
                                + Words.rooms(rooms));
                      }
                      place(exam).rooms.addAll(rooms);
                    }));
  }

  private static void attempt(Wish wish, Runnable reading) {
    try {
      reading.run();
    } catch (InvalidValueException e) {
      wish.rows().leaveOut(wish.row(), e.getMessage() + ", so that is not pinned");
    }
  }

  /** In the rooms that it was given, or for now in the emptiest, which the solver may change. */
  private Placement seat(Exam exam, Period period, Place place, Problem problem) {
    ToIntFunction<String> free =
        room ->
            Math.max(
                0,
                problem.room(room).capacity()
                    - seatsTaken.getOrDefault(List.of(period.id(), room), 0));
    List<String> rooms =
        place.rooms.isEmpty()
            ? problem.rooms().stream()
                .filter(room -> room.suits(exam.needs()))
                .map(Room::id)
                .sorted(Comparator.comparingInt(free).reversed())
                .toList()
            : List.copyOf(place.rooms);
    List<Seating> seatings = new ArrayList<>();
    int left = exam.size();
    for (int i = 0; i < rooms.size() && exam.needsRoom() && (left > 0 || i == 0); i++) {
      int seats = i == rooms.size() - 1 ? left : Math.min(left, free.applyAsInt(rooms.get(i)));
      if (seats > 0 || left == 0) {
        seatings.add(new Seating(rooms.get(i), seats));
        seatsTaken.merge(List.of(period.id(), rooms.get(i)), seats, Integer::sum);
      }
      left -= seats;
    }
    return new Placement(period.id(), seatings);
  }
}
