package org.examwright.io.itc;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.Loaded;
import org.examwright.model.Exam;
import org.examwright.model.Limits;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Weights;
import org.examwright.model.Words;

/** Makes a problem from the text of an {@code .exam} file. */
final class InstanceReader {
  private final ItcSections sections;
  private final List<String> warnings = new ArrayList<>();
  // One string a student, however many exams name them.
  private final Map<String, String> students = new HashMap<>();
  private final List<Exam> exams = new ArrayList<>();

  InstanceReader(ItcSections sections) {
    this.sections = sections;
  }

  Loaded<Problem> read() throws BadFileException {
    readExams();
    List<Period> periods = periods();
    List<Room> rooms = rooms();
    List<Rule> rules = new ItcRuleReader(exams, warnings).read(sections);
    return new Loaded<>(
        Problem.of(exams, rooms, periods, rules, weights()).withByClock(false), warnings);
  }

  private void readExams() throws BadFileException {
    List<String> repeating = new ArrayList<>();
    for (ItcLine line : sections.of(ItcSection.EXAMS)) {
      int minutes = line.whole(0, "An exam's length in minutes", Limits.MINUTES);
      List<String> sitting = new ArrayList<>(line.cells().size());
      for (String student : line.cells().subList(1, line.cells().size())) {
        if (ItcLine.valueOf(student) < 0) {
          throw line.fault(
              "Expected a student's number but found " + BadFileException.quote(student));
        }
        String known = students.putIfAbsent(student, student);
        sitting.add(known == null ? student : known);
      }
      Exam exam = Exam.of(Integer.toString(exams.size()), minutes, sitting);
      if (exam.size() < sitting.size()) {
        repeating.add(exam.id());
      }
      exams.add(exam);
    }
    if (!repeating.isEmpty()) {
      warnings.add("A student is listed twice, and counts once, in " + Words.exams(repeating));
    }
    warnOfLookalikeStudents();
  }

  private void warnOfLookalikeStudents() {
    for (String student : students.keySet()) {
      for (int zeros = 1; zeros < student.length() && student.charAt(zeros - 1) == '0'; zeros++) {
        if (students.containsKey(student.substring(zeros))) {
          warnings.add(
              "Ids that differ only in leading zeros, such as "
                  + student
                  + " and "
                  + student.substring(zeros)
                  + ", are taken as different students");
          return;
        }
      }
    }
  }

  private List<Period> periods() throws BadFileException {
    List<Period> periods = new ArrayList<>();
    List<String> overlapping = new ArrayList<>();
    for (ItcLine line : sections.of(ItcSection.PERIODS)) {
      line.requireCells(4, "day:month:year, hour:minute:second, minutes, penalty");
      Period period =
          new Period(
              Integer.toString(periods.size()),
              date(line),
              time(line),
              line.whole(2, "A period's length in minutes", Limits.MINUTES),
              line.whole(3, "A period's penalty", Limits.WEIGHT));
      if (!periods.isEmpty()
          && period.startsAt().isBefore(periods.get(periods.size() - 1).endsAt())) {
        overlapping.add(Integer.toString(line.number()));
      }
      periods.add(period);
    }
    if (!overlapping.isEmpty()) {
      warnings.add(
          (overlapping.size() == 1 ? "The period on line " : "Each period on lines ")
              + Words.list(overlapping)
              + " starts before the previous one ends; periods are scored by their order in the file");
    }
    return periods;
  }

  private static LocalDate date(ItcLine line) throws BadFileException {
    int[] parts = parts(line.cells().get(0));
    try {
      if (parts.length == 3 && parts[2] >= 1000) {
        return LocalDate.of(parts[2], parts[1], parts[0]);
      }
    } catch (DateTimeException e) {
      throw line.fault(
          "There is no date " + BadFileException.quote(line.cells().get(0)) + " (day:month:year)");
    }
    throw line.fault(
        "Expected a date such as 15:04:2005 but found "
            + BadFileException.quote(line.cells().get(0)));
  }

  private static LocalTime time(ItcLine line) throws BadFileException {
    int[] parts = parts(line.cells().get(1));
    int seconds = parts.length == 3 ? parts[2] : 0;
    if (parts.length < 2 || parts.length > 3 || parts[0] > 23 || parts[1] > 59 || seconds > 59) {
      throw line.fault(
          "Expected a time such as 09:30:00 but found "
              + BadFileException.quote(line.cells().get(1)));
    }
    return LocalTime.of(parts[0], parts[1], seconds);
  }

  /** The numbers between the colons, or none if any is not a number of up to four digits. */
  private static int[] parts(String text) {
    String[] words = text.split(":", -1);
    int[] parts = new int[words.length];
    for (int at = 0; at < words.length; at++) {
      long value = ItcLine.valueOf(words[at].strip());
      if (value < 0 || value > 9999) {
        return new int[0];
      }
      parts[at] = (int) value;
    }
    return parts;
  }

  private List<Room> rooms() throws BadFileException {
    List<Room> rooms = new ArrayList<>();
    for (ItcLine line : sections.of(ItcSection.ROOMS)) {
      line.requireCells(2, "seats, penalty");
      rooms.add(
          new Room(
              Integer.toString(rooms.size()),
              "",
              "",
              line.whole(0, "A room's seats", Limits.SEATS),
              line.whole(1, "A room's penalty", Limits.WEIGHT)));
    }
    return rooms;
  }

  private Weights weights() throws BadFileException {
    Map<WeightKey, ItcLine> given = new EnumMap<>(WeightKey.class);
    for (ItcLine line : sections.of(ItcSection.WEIGHTS)) {
      WeightKey weighting = WeightKey.of(line);
      if (given.put(weighting, line) != null) {
        throw line.fault(weighting + " is given twice");
      }
    }
    return new Weights(
        weight(given, WeightKey.TWOINAROW, 1),
        weight(given, WeightKey.TWOINADAY, 1),
        new Weights.Spread(weight(given, WeightKey.PERIODSPREAD, 1), Weights.SpreadUnit.PERIODS, 1),
        weight(given, WeightKey.NONMIXEDDURATIONS, 1),
        new Weights.FrontLoad(
            weight(given, WeightKey.FRONTLOAD, 1),
            weight(given, WeightKey.FRONTLOAD, 2),
            weight(given, WeightKey.FRONTLOAD, 3)),
        0,
        List.of());
  }

  private int weight(Map<WeightKey, ItcLine> given, WeightKey weighting, int cell)
      throws BadFileException {
    ItcLine line = given.get(weighting);
    if (line == null) {
      throw sections.endsWithout("the weighting " + weighting);
    }
    return line.whole(cell, "A value of " + weighting, Limits.WEIGHT);
  }

  private enum WeightKey {
    TWOINAROW,
    TWOINADAY,
    PERIODSPREAD,
    NONMIXEDDURATIONS,
    FRONTLOAD;

    static WeightKey of(ItcLine line) throws BadFileException {
      for (WeightKey weighting : values()) {
        if (weighting.name().equals(line.word(0))) {
          boolean three = weighting == FRONTLOAD;
          line.requireCells(
              three ? 4 : 2, weighting + (three ? ", exams, periods, weight" : ", number"));
          return weighting;
        }
      }
      throw line.fault(
          BadFileException.quote(line.cells().get(0))
              + " is not one of the weightings "
              + Arrays.toString(values()));
    }
  }
}
