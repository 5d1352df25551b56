package org.examwright.io.sheet;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.export.TimetableCsv;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.io.sheet.read.Notes;
import org.examwright.io.sheet.values.DateAndTime;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/** Reads a timetable with the columns {@code exam,date,start,minutes,room,seats}. */
public final class TimetableSheet {
  private final Problem problem;
  private final Sheet sheet;
  private final Spellings exams;
  private final Spellings rooms;
  private final Map<LocalDateTime, List<Period>> periods;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<String, Placement> placements = new HashMap<>();
  private final Notes notes = new Notes();

  private TimetableSheet(Sheet sheet, Problem problem) {
    this.sheet = sheet;
    this.problem = problem;
    exams = new Spellings(problem.exams().stream().map(Exam::id).toList());
    rooms = new Spellings(problem.rooms().stream().map(Room::id).toList());
    periods = problem.periods().stream().collect(Collectors.groupingBy(Period::startsAt));
  }

  /** Any row that cannot be taken as it stands is a fault. Exams with no row are unplaced. */
  public static Loaded<Timetable> read(Path file, Problem problem) throws BadFileException {
    return new TimetableSheet(SheetFiles.read(file).get(0), problem).read(file.toString());
  }

  private Loaded<Timetable> read(String file) throws BadFileException {
    int header =
        sheet
            .rowsFrom(0)
            .limit(30)
            .filter(this::findColumns)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadFileException(
                        file,
                        "A timetable needs a header with the columns "
                            + String.join(",", TimetableCsv.COLUMNS)));
    int[] rows =
        sheet
            .rowsFrom(header + 1)
            .filter(row -> !sheet.row(row).equals(sheet.row(header)))
            .toArray();
    List<String> dates =
        Arrays.stream(rows)
            .mapToObj(row -> DateAndTime.of(cell(row, "date")).date())
            .distinct()
            .toList();
    Optional<DateOrder> order = Dates.orderOf(dates).or(() -> onlyOrderInSeason(dates));
    for (int row : rows) {
      try {
        place(row, order);
      } catch (InvalidValueException e) {
        throw BadFileException.atRow(file, row + 1, Objects.toString(e.getMessage()));
      }
    }
    return new Loaded<>(Timetable.of(placements), notes.lines());
  }

  private boolean findColumns(int row) {
    columns.clear();
    for (int column = 0; column < sheet.row(row).size(); column++) {
      columns.putIfAbsent(Text.fold(sheet.cell(row, column)), column);
    }
    return columns.keySet().containsAll(List.of("exam", "date", "start", "room"));
  }

  private String cell(int row, String column) {
    return sheet.cell(row, columns.getOrDefault(column, -1));
  }

  private Optional<DateOrder> onlyOrderInSeason(List<String> dates) {
    List<DateOrder> fitting = Dates.ordersWithin(dates, problem.periods());
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  private void place(int row, Optional<DateOrder> order) {
    Exam exam = problem.exam(known(cell(row, "exam"), exams, "exam"));
    if (Stream.of("date", "start", "room").allMatch(column -> cell(row, column).isEmpty())) {
      return;
    }
    String date = DateAndTime.of(cell(row, "date")).date();
    LocalDateTime start =
        order
            .map(known -> Dates.parse(date, known))
            .orElseGet(() -> Dates.parse(date))
            .atTime(Times.parse(cell(row, "start")));
    List<Period> candidates = periods.getOrDefault(start, List.of());
    if (candidates.size() != 1) {
      throw new InvalidValueException(
          (candidates.isEmpty() ? "No period starts" : "Several periods start")
              + " on "
              + start.toLocalDate()
              + " at "
              + start.toLocalTime());
    }
    String room = known(cell(row, "room"), rooms, "room");
    int seats =
        cell(row, "seats").isEmpty()
            ? exam.size()
            : Ids.wholeNumber(cell(row, "seats"), "the number of seats");
    if (!cell(row, "minutes").isEmpty()
        && Durations.parse(cell(row, "minutes"), DurationUnit.MINUTES) != exam.minutes()) {
      notes.add("The problem's lengths are used, and not the timetable's, for", exam.id());
    }
    add(exam, candidates.get(0), new Seating(room, seats));
  }

  private void add(Exam exam, Period period, Seating seating) {
    Placement earlier = placements.get(exam.id());
    List<Seating> seatings = new ArrayList<>(earlier == null ? List.of() : earlier.seatings());
    if (earlier != null && !earlier.period().equals(period.id())) {
      throw new InvalidValueException(Words.exam(exam.id()) + " is in two periods");
    }
    if (seatings.contains(seating)) {
      notes.add("Repeated rows were merged for", exam.id());
    } else {
      seatings.add(seating);
      placements.put(exam.id(), new Placement(period.id(), seatings));
    }
  }

  private static String known(String cell, Spellings ids, String noun) {
    return ids.find(cell)
        .or(() -> ids.find(Ids.tidy(cell)))
        .orElseThrow(
            () -> new InvalidValueException("There is no " + noun + " called " + Text.quote(cell)));
  }
}
