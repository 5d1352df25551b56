package org.examwright.io.sheet;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Exam;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.jspecify.annotations.Nullable;

/** The exams and their students, as the tables add to them. */
final class ExamList {
  /** One exam, so far. */
  static final class Entry {
    final String id;
    final boolean listed;
    final Set<String> students = new HashSet<>();
    String title = "";
    String department = "";
    int minutes = -1;
    int headCount = -1;

    /** Null unless a cell says yes or no. */
    @Nullable Boolean maySplit;

    /** Whether a table of enrolments has given its head count. */
    boolean counted;

    boolean inGroup;

    /** Null, or 0, where no table has the column. */
    @Nullable List<String> needs;

    @Nullable List<String> staff;
    int sittings;

    /** Its paper and notes, where a table gives them. */
    final Map<Field, String> texts = new EnumMap<>(Field.class);

    /** Where its length is missing or unreadable, for the question about it. */
    String fault = "";

    Entry(String id, boolean listed) {
      this.id = id;
      this.listed = listed;
    }
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Spellings codes = new Spellings(List.of());
  private final Map<String, Entry> crossListed = new HashMap<>();
  private final Map<String, String> students = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> emails = new HashMap<>();
  private final Map<String, Integer> unlisted = new TreeMap<>();
  private final @Nullable Boolean addUnlisted;
  private boolean hasList;

  ExamList(@Nullable Boolean addUnlisted) {
    this.addUnlisted = addUnlisted;
  }

  /** Takes a project's exams and students as the spellings to follow. */
  void follow(Problem problem) {
    for (Exam exam : problem.exams()) {
      add(exam.id(), true);
      exam.students().forEach(student -> students.put(student, student));
    }
    List.copyOf(students.keySet())
        .forEach(student -> students.putIfAbsent(studentKey(student), student));
  }

  Spellings codes() {
    return codes;
  }

  Map<String, String> names() {
    return names;
  }

  Map<String, String> emails() {
    return emails;
  }

  /** How many enrolments were refused for each exam that is not in the list. */
  Map<String, Integer> unlisted() {
    return unlisted;
  }

  /**
   * Those in the list in its order, then the rest by code, so that the shape of a file does not
   * show.
   */
  List<Entry> entries() {
    return entries.values().stream()
        .sorted(Comparator.comparing(entry -> entry.listed ? "" : entry.id))
        .toList();
  }

  boolean has(String id) {
    return entries.containsKey(id);
  }

  /** An exam of the list of exams, whose spelling is its own. */
  Entry list(String id) {
    hasList = true;
    return add(id, true);
  }

  /** An exam that a timetable places, whether or not another table has it. */
  Entry timetabled(String code) {
    return entries.containsKey(code)
        ? add(code, false)
        : add(
            codes.find(code).filter(id -> id.startsWith("0") == code.startsWith("0")).orElse(code),
            false);
  }

  private Entry add(String id, boolean listed) {
    codes.add(id);
    return entries.computeIfAbsent(id, key -> new Entry(id, listed));
  }

  /** Those who enrol under this code sit that exam, unless the code is listed too. */
  void crossList(String code, Entry exam) {
    crossListed.putIfAbsent(Spellings.looseKey(code), exam);
  }

  /** The exam that an enrolment names. */
  Entry exam(String code, boolean hasLength, Notes notes) {
    // "MATH101 - Calculus" names MATH101, if that is listed.
    String id =
        codes
            .find(code)
            .or(() -> hasList ? codes.find(code.split(" - |: ", 2)[0]) : Optional.empty())
            .orElse(code);
    Entry entry = entries.get(id);
    Entry main = entry == null ? crossListed.get(Spellings.looseKey(code)) : null;
    if (main != null) {
      notes.add("Cross-listed codes were taken as their exams", code + " as " + main.id);
      return main;
    }
    // With no list to go by, 007 and 7 may well be two exams.
    if (entry != null && (entry.listed || id.startsWith("0") == code.startsWith("0"))) {
      if (!id.equals(code)) {
        notes.add("Codes written in another way were matched", code + " to " + id);
      }
      return entry;
    }
    if (!Objects.requireNonNullElse(addUnlisted, !hasList || hasLength)
        && entries.values().stream().anyMatch(other -> other.listed)) {
      unlisted.merge(code, 1, Integer::sum);
      throw Skip.UNLISTED.because(Text.quote(code) + " is not in the list of exams");
    }
    return add(code, false);
  }

  /** Says whether the student is new to the exam. */
  boolean enrol(Entry exam, String student, Notes notes) {
    return exam.students.add(student(student, notes));
  }

  /** The first spelling of an id that differs from others only in case. */
  String student(String written, Notes notes) {
    String id = students.get(written);
    if (id == null) {
      id = students.computeIfAbsent(studentKey(written), key -> written);
      students.put(written, id);
      if (!id.equals(written)) {
        notes.add(
            "Student ids that differ only in capitals were taken as one", written + " as " + id);
      }
    }
    return id;
  }

  private static String studentKey(String id) {
    return "\0" + id.toUpperCase(Locale.ROOT);
  }

  /** Takes the title, department and length that the present row gives. */
  static void describe(Entry exam, Rows rows, DurationUnit unit) {
    exam.title = exam.title.isEmpty() ? rows.get(Field.TITLE) : exam.title;
    exam.department = exam.department.isEmpty() ? rows.get(Field.DEPARTMENT) : exam.department;
    String length = rows.get(Field.DURATION);
    if (length.isEmpty()) {
      if (exam.minutes < 0 && exam.fault.isEmpty() && rows.plan().has(Field.DURATION)) {
        exam.fault = rows.plan().sheet().label() + ", " + rows.place() + ": its length is blank";
      }
      return;
    }
    try {
      int minutes = rows.minutes(length, unit);
      if (minutes == 0) {
        throw new InvalidValueException("Its length is 0");
      }
      if (exam.minutes >= 0 && exam.minutes != minutes) {
        rows.notes().add("Exams given different lengths take the longest", exam.id);
      }
      exam.minutes = Math.max(exam.minutes, minutes);
    } catch (InvalidValueException e) {
      exam.fault = rows.plan().sheet().label() + ", " + rows.place() + ": " + e.getMessage();
      rows.leaveOut(Objects.toString(e.getMessage()));
    }
  }

  /** The present row's exam code, joined up if it is split over columns. */
  static String code(Rows rows, List<Integer> rest) {
    String code = Ids.read(rows.get(Field.EXAM));
    for (int column : rest) {
      String number = Ids.read(rows.cell(column));
      if (code.isEmpty() != number.isEmpty()) {
        throw new InvalidValueException("It has only a part of the exam's code");
      }
      code = Ids.join(code, number);
    }
    return code;
  }
}
