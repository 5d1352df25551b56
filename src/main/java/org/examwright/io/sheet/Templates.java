package org.examwright.io.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.examwright.io.export.Csv;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.RuleKind;

/** Blank tables with the headings that need no guessing. */
public final class Templates {
  private static final Map<Role, String> HEADINGS =
      new EnumMap<>(
          Map.of(
              Role.ENROLMENTS, "student,exam,student name,email",
              Role.EXAMS,
                  "exam,duration,title,department,head count,may split,needs,staff,sittings,paper,notes,invigilator-notes",
              Role.ROOMS,
                  "room,capacity,name,building,penalty,campus,features,reserved,rows,columns,blocked",
              Role.PERIODS, "date,start,duration,penalty",
              Role.RULES, "rule,exams,rooms,when,number,weight,days,students,from,note",
              Role.STUDENTS,
                  "student,extra-time,rest-breaks,needs,room-limit,unavailable,provisions,email",
              Role.GROUPS, "group,size,exams",
              Role.INVIGILATORS,
                  "invigilator,name,department,senior,share,max-duties,unavailable,email"));
  private static final List<String> HELP =
      List.of(
          "Fill in the other sheets, one item a row. Only the first two columns of each are needed (three for periods and groups). Leave blank any sheet that you do not need.",
          "Enrolments: a row for each student and exam, such as 0041 and MATH101.",
          "Exams: write a duration as 90, 1:30 or 1h 30m. Give a head count only if the students are not in the enrolments. Its needs are features of rooms, or no-room. Codes with the same paper are one question paper. Notes are printed for candidates, and invigilator-notes only on the pack.",
          "Rooms: the capacity is the number of seats in an exam. A penalty makes a room less welcome. A reserved room takes only candidates who need one of its features.",
          "Periods: a row for each period, such as 2027-01-11, 09:00 and 3:00.",
          "Rules: put | between exams or rooms. A when is a date, date..date, a weekday, am, pm or 13:00-17:00. A weight makes a rule a preference. Students narrows at-most or student-break to those ids. From says who asked, and makes it a request.",
          "Students: only those with arrangements. Extra time and rest breaks are like 25%, 10 min/h or 30 min. A room limit of 1 is a room of their own. Provisions takes the same in words, and \"one exam a day\".",
          "Groups: programmes or classes known only by their size, with | between their exams.",
          "Invigilators: a share is 1 for a full load and 0.5 for half. Unavailable, here as for students, is a when.",
          "The rules are "
              + Arrays.stream(RuleKind.values())
                  .map(RuleKind::key)
                  .collect(Collectors.joining(", "))
              + ".");

  private Templates() {}

  /** Writes a CSV file for each table, and a workbook of them all. It replaces no file. */
  public static List<Path> writeAll(Path folder) throws BadFileException {
    Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
    HEADINGS
        .keySet()
        .forEach(
            role ->
                files.put(
                    folder.resolve(role.key() + ".csv"),
                    out -> Csv.write(List.of(headings(role)), out)));
    files.put(folder.resolve("season.xlsx"), Templates::workbook);
    for (Path file : files.keySet()) {
      if (Files.exists(file)) {
        throw new BadFileException(
            file, "This file exists and may have been filled in. Choose another folder");
      }
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw BadFileException.unwritable(folder, e);
    }
    for (Map.Entry<Path, AtomicFiles.Content> file : files.entrySet()) {
      AtomicFiles.write(file.getKey(), file.getValue());
    }
    return List.copyOf(files.keySet());
  }

  /** Writes a workbook with a sheet for each table. */
  public static void writeWorkbook(Path file) throws BadFileException {
    AtomicFiles.write(file, Templates::workbook);
  }

  private static List<String> headings(Role role) {
    return List.of(HEADINGS.getOrDefault(role, "").split(",", -1));
  }

  private static void workbook(OutputStream out) throws IOException {
    try (Workbook book = new Workbook(out, "Examwright", "1.0")) {
      Worksheet help = book.newWorksheet("Instructions");
      for (int row = 0; row < HELP.size(); row++) {
        help.value(row, 0, HELP.get(row));
      }
      for (Role role : HEADINGS.keySet()) {
        Worksheet sheet = book.newWorksheet(role.label());
        List<String> headings = headings(role);
        for (int column = 0; column < headings.size(); column++) {
          sheet.value(0, column, headings.get(column));
          sheet.style(0, column).bold().set();
          sheet.width(column, 18);
          if (Set.of(
                  "student",
                  "students",
                  "paper",
                  "exam",
                  "exams",
                  "room",
                  "rooms",
                  "when",
                  "group",
                  "invigilator",
                  "unavailable")
              .contains(headings.get(column))) {
            // As text, so that the spreadsheet keeps leading zeros.
            sheet.style(column).format("@").set();
          }
        }
        sheet.freezePane(0, 1);
      }
    }
  }
}
