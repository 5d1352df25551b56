package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Exam;
import org.examwright.model.Group;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A column that is passed over, or taken on its heading alone, can change what a table means. */
class OfficeColumnsTest extends OfficeFiles {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      quoteCharacter = '`',
      textBlock =
          """
      Student,Course,Withdrawn;S1,AB101,N;S1,CD202,Y;S2,CD202,N | `` | 2 exams, 2 students, 2 seats
      Student,Course,Active;S1,AB101,1;S1,CD202,0;S2,CD202,1 | `` | 2 exams, 2 students, 2 seats
      Student,Course,Status;S1,AB101,N;S1,CD202,Exempt;S2,CD202,F | `` | 2 exams, 2 students, 2 seats
      course_id,user_id,role;AB101,S1,student;AB101,S2,student;AB101,T1,teacher | `` | 1 exams, 2 students, 2 seats
      Term,Student,Course;2025/26,S1,XY909;2026/27,S1,AB101;2026/27,S2,AB101 | this season's | 1 exams, 2 students, 2 seats
      Term,Student,Course;2025/26,S1,AB101;2026/27,S2,AB101 | `` | 1 exams, 2 students, 2 seats
      AB101,CD202;AB101,CD202,EF303;CD202,EF303;AB101,EF303,GH404;CD202,AB101;AB101,GH404 | `` | 4 exams, 6 students, 14 seats
      Student,Course;S1,AB101;'',CD202;S2,AB101;'',EF303 | `` | 3 exams, 2 students, 4 seats
      Course,Student;AB101,S1;AB101,S2;AB101 Count,2 | `` | 1 exams, 2 students, 2 seats
      Student,Core,Elective 1,Resit;S1,AB101,AB201,;S2,AB102,AB202,AB301 | `` | 5 exams, 2 students, 5 seats
      Student,Subjects;S1,AB101/CD202;S2,AB101/EF303;S3,CD202/EF303 | `` | 3 exams, 3 students, 6 seats
      Student,Course;S1,AB101/CD101;S2,AB101/CD101;S3,EF303 | `` | 2 exams, 3 students, 3 seats
      ID,AB101,CD202;S1,R,R;S2,R,;S3,,R | marked "R" | 2 exams, 3 students, 4 seats
      Nom,Prénom,Matière;Lee,Ann,AB101;Orr,Ann,AB101;Lee,Ann,CD202 | `` | 2 exams, 2 students, 3 seats
      Module:,AB101;No,Student ID;1,20240001;2,20240002;Total:,2;;Module:,CD202;No,Student ID;1,20240001;Total:,1 | `` | 2 exams, 2 students, 3 seats
      Kurs,Schiene,Schüler;1m1,w-sem,SY1,SY10,SY39,SY49;1d2,a,SY1,SY7,SY10,SY100 | `` | 2 exams, 6 students, 8 seats
          Student,Course;"''",AB101;S1,AB101;S2,AB101 | `` | 1 exams, 2 students, 2 seats
          Student,Course,Status;S1,AB101,Dropped (late);S1,CD202,Enrolled;S2,CD202,Not enrolled | `` | 1 exams, 1 students, 1 seats
          Course,Max Enrollment,Current Enrollment;AB101,90,12;CD202,90,30 | `` | 2 exams, 0 students, 42 seats
      Course,Component,Enrolled;AB101,LEC,30;AB101,TUT,14;AB101,TUT,16 | `` | 1 exams, 0 students, 30 seats
      """)
  void enrolments(String rows, String asked, String counts) throws IOException, BadFileException {
    read("--enrolments", rows, asked);
    assertThat(counts()).startsWith(counts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Hall Ticket No,Sub Code,Reg/Supply | %2$s,%3$s,Regular
      Dalyko kodas,Dėstytojas,LSP numeris | %3$s,T%4$d,%2$s
      Candidate No,Student ID,Paper | %1$d,%2$s,%3$s
      STT,Mã SV,Mã MH | %1$d,%2$s,%3$s
      Candidate Number,Kods,Option Code | %2$s,%3$s,AX
      """)
  void theRowsOverruleAHeading(String headings, String row) throws IOException, BadFileException {
    read(
        "--enrolments",
        headings
            + IntStream.range(0, 60)
                .mapToObj(
                    i -> {
                      int exam = (i / 3 + 2 * (i % 3)) % 6;
                      return ";"
                          + row.formatted(i + 1, 20240100 + i / 3, "MAT10" + exam, 301 + exam);
                    })
                .collect(Collectors.joining()),
        "");
    assertThat(counts()).startsWith("6 exams, 20 students, 60 seats");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x.csv | Student ID,Module,Mark;S001,CD202,61;S004,AB101,48 | marks, withdrawals
      withdrawals.csv | Student ID,Module;S008,CD202;S009,AB101 | marks, withdrawals
      x.csv | Student ID,Discount;S001,25%;S002,50% | percentages
      x.csv | Exam,Invigilator 1;AB101,T11;CD202,T13 | would leave out some
      rooms_old.csv | Room,Seats;R9,10 | out of date
      x.csv | Event,Start date,End date;Autumn,2026-09-21,2026-12-11 | What does this table list
      """)
  void aLookalikeIsAQuestion(String name, String rows, String asked)
      throws IOException, BadFileException {
    write(name, rows);
    assertThat(run("e.csv r.csv p.csv " + name).exiting(2).err()).contains(asked);
    advised(folder, "import -o ~/out.json ~/e.csv ~/r.csv ~/p.csv ~/" + name);
    assertThat(counts()).isEqualTo(PLAIN);
  }

  @Test
  void aListOfExamsIsKeyedOnTheCodesThatTheEnrolmentsUse() throws IOException, BadFileException {
    write(
        "courses.csv",
        "Course Reference Number,Subject,Course Number,Course Title;49625,MATH,101,Calculus I;"
            + "14486,MATH,101,Calculus I;80920,ECON,105,World Trade;59971,ECON,105,World Trade");
    write(
        "enrolment.csv",
        "Randomized ID,CRN 1,CRN 2;1699708,49625,80920;8458133,59971,14486;3685738,49625,59971");
    run("courses.csv enrolment.csv r.csv p.csv").exiting(0);
    assertThat(counts()).startsWith("4 exams, 3 students, 6 seats");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Sheet1 | Student ID,Course Code;S1,AB101;S2,AB101;S2,CD202 | Sheet2 | USN,Name,Branch;S1,Ann Lee,CS;S2,Bo Wu,ME | 2 exams, 2 students, 3 seats
      AB101 | Reg No,Course;S1,BCA;S2,BCA | CD202 | Reg No,Course;S2,BCA;S3,MCA | 2 exams, 3 students, 4 seats
      Algebra | Student No,Form;S1,7A;S2,7B | Drama | Student No,Form;S2,7B;S3,7A | 2 exams, 3 students, 4 seats
      """)
  void theSheetsOfAWorkbookOfEnrolments(
      String tab, String rows, String nextTab, String nextRows, String counts)
      throws IOException, BadFileException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("b.xlsx"));
        Workbook book = new Workbook(out, "Test", "1.0")) {
      fill(book.newWorksheet(tab), rows);
      fill(book.newWorksheet(nextTab), nextRows);
    }
    advised(folder, "import -o ~/out.json --enrolments ~/b.xlsx --rooms ~/r.csv --periods ~/p.csv");
    assertThat(counts()).startsWith(counts);
  }

  private static void fill(Worksheet sheet, String text) {
    String[] rows = text.split(";", -1);
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        sheet.value(row, column, cells[column]);
      }
    }
  }

  @Test
  void aGridAloneMayNumberItsExams() throws IOException, BadFileException {
    write(
        "x.csv",
        "date,start,Hall,Barn;2027-01-11,09:00,7 (12),101 (108);2027-01-12,09:00,\"102 (5), 9 (1)\",");
    run("--timetable x.csv").exiting(0);
    assertThat(counts()).isEqualTo("4 exams, 0 students, 126 seats, 2 periods");
  }

  @Test
  void twoTablesOfHeadCountsAddUpOnceThatIsConfirmed() throws IOException, BadFileException {
    write("e.csv", "Course,Enrolled;AB101,30;CD202,5");
    write("x.csv", "Course,Enrolled;AB101,12;CD202,5");
    assertThat(run("e.csv x.csv r.csv p.csv").exiting(2).err()).contains("would be added up");
    advised(folder, "import -o ~/out.json ~/e.csv ~/x.csv ~/r.csv ~/p.csv");
    assertThat(counts()).startsWith("2 exams, 0 students, 52 seats");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      quoteCharacter = '`',
      textBlock =
          """
      Module duration,Exam duration | 12,90 | `` | 90
      Hours,Minutes | 1,30 | `` | 90
      Lecture hours | 2 | `` | 180
      Days,Start,End | MWF,10:00,10:50 | `` | 180
      Writing time,Total time | 105,120 | going by the length in column C | 105
      Length | 24 | hours or minutes | 180
      Duration,Staff | 0,2 | Its length is 0 | 120
      """)
  void lengths(String headings, String cells, String asked, int minutes)
      throws IOException, BadFileException {
    Problem problem =
        read("--exams", "Module,%s;AB101,%s;CD202,%<s;EF303,%<s".formatted(headings, cells), asked);
    assertThat(problem.exams()).extracting(Exam::minutes).containsOnly(minutes);
    assertThat(problem.exams()).flatExtracting(Exam::staff).isEmpty();
    assertThat(problem.rules()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Room,Size (m2),Max candidates;R1,181,60;R2,95,40",
        "Room,Min capacity,Max capacity;R1,5,60;R2,5,40",
        "Room,Seats,Available;R1,60,Yes;R2,40,;R3,90,No",
        "Room,Seats;R1,60;R2,40;Block A total,100",
        "Hall No,Rows,Columns;R1,6,10;R2,5,8"
      })
  void seats(String rows) throws IOException, BadFileException {
    assertThat(read("--rooms", rows, "").rooms()).extracting(Room::seats).containsExactly(60, 40);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Month,Day,Start;1,11,9:00;2,1,9:00 | 2027-01-11 2027-02-01
      Day,Start;11,9:00;13,9:00 | 2027-01-11 2027-01-13
      Day,Start;11,9:00;29,9:00;1,9:00 | 2027-01-11 2027-01-29 2027-02-01
      Day,Start;1,9:00;3,9:00 | 2027-01-11 2027-01-13
      Day,Start;Day 0,9:00;Day 2,9:00 | 2027-01-11 2027-01-13
      """)
  void numberedDaysFindTheirDates(String rows, String dates) throws IOException, BadFileException {
    assertThat(read("--periods", rows, "season begin").periods())
        .extracting(period -> period.date().toString())
        .containsExactly(dates.split(" "));
  }

  @Test
  void datesAreInTheOrderThatMakesOneSeason() throws IOException, BadFileException {
    assertThat(read("--periods", "Date,Start;27-01-11,9:00;27-01-13,9:00", "").periods())
        .extracting(period -> period.date().toString())
        .containsExactly("2027-01-11", "2027-01-13");
  }

  @Test
  void aTimetableOfSeveralYearsIsAQuestion() throws IOException {
    write("x.csv", "Exam,Date,Start;AB101,2027-01-11,9:00;CD202,2017-01-12,9:00");
    assertThat(run("--timetable x.csv").exiting(2).err()).contains("from 2017-01-12 to 2027-01-11");
  }

  @Test
  void daysThatDoNotBeginWithTheSeasonAreAQuestion() throws IOException {
    write("p.csv", "Day,Start;12,9:00;13,9:00");
    assertThat(run("e.csv r.csv --periods p.csv --first-day 2027-01-11").exiting(2).err())
        .contains("its first would be 2027-01-22");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Exam,Year,Month,Day,Hour,Room;AB101,2027,1,11,14,R2;CD202,2027,1,11,14,R2",
        "Exam,Date,Start,Room;AB101,2027-01-11,14:00,R2;CD202,ditto,ditto,ditto"
      })
  void aTimetableMayHaveDatesInPartsOrDittos(String rows) throws IOException, BadFileException {
    write("x.csv", rows);
    assertThat(run("e.csv r.csv p.csv --timetable x.csv").exiting(0).err())
        .contains("The timetable leaves 1 exam unplaced: EF303.");
    Placement placed = written().timetable().placements().get("CD202");
    assertThat(placed.period()).isEqualTo("p2");
    assertThat(placed.rooms()).containsExactly("R2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.csv p.csv --enrolments e.csv", "--into ~/out.json", ""})
  void aGridMayHaveARowForEachExam(String others) throws IOException, BadFileException {
    write("e.csv", "Student,Exam;S1,Maths;S2,Maths;S2,Art");
    run("r.csv p.csv --enrolments e.csv").exiting(0);
    for (String mark : List.of("x", "R1")) {
      write("x.csv", "Exam,2027-01-11 09:00,2027-01-11 14:00;Maths,%s,;Art,,%<s".formatted(mark));
      run("--timetable x.csv " + others).exiting(0);
      assertThat(written().timetable().placements().get("Maths").period()).isEqualTo("p1");
      assertThat(written().timetable().placements().get("Art").period()).isEqualTo("p2");
    }
  }

  @Test
  void aFreshListOfExamsMayForbidASplit() throws IOException, BadFileException {
    read("--exams", "Exam,May split;AB101,yes;CD202,yes;EF303,", "");
    write("x.csv", "Exam,May split;AB101,no;CD202,");
    run("--exams x.csv --into ~/out.json").exiting(0);
    assertThat(written().problem().exams())
        .extracting(Exam::maySplit)
        .containsExactly(false, true, false);
  }

  @Test
  void extraTimeMayBeHeadedAsHours() throws IOException, BadFileException {
    Problem problem = read("--students", "Student,Extra time (hours);S001,0.5;S002,1", "");
    assertThat(List.of("S001", "S002"))
        .extracting(id -> problem.arrangementsOf(id).extraTime().minutesFor(180))
        .containsExactly(30, 60);
  }

  @Test
  void aTableBesideAnotherIsNotLostUnasked() throws IOException, BadFileException {
    read("--rooms", "Room,Seats,,Room,Seats;R1,60,,R2,40", "begin again in column D");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Date,Morning start,Morning end,Afternoon start,Afternoon end;2027-01-11,9:00,12:00,14:00,17:00",
        "Date,Session 1,Session 2;2027-01-11,09:00,14:00",
        "Year,Month,Day,Hour;2027,１,11,9;2027,1.0,1.1E+01,14",
        "Year,Month,Day,Hour,Minute;2027,1,11,9,0;,,11,2,0",
        "Tag,Monat,Jahr,Beginn;11,Januar,27,9:00;11,Januar,27,14:00",
        "Date,Start hour,Start minute,End hour,End minute;2027-01-11,9,0,12,0;2027-01-11,14,0,16,30",
        "Data,Horário;2027-01-11,9h às 12h;2027-01-11,14h às 17h",
        "Date,Session,Start;2027-01-11,Morning,9:00;2027-01-11,Lunch,12:00;2027-01-11,Afternoon,14:00",
        "Date,Start,In use;2027-01-11,9:00,Y;2027-01-11,14:00,Y;2027-01-12,9:00,N"
      })
  void periods(String rows) throws IOException, BadFileException {
    assertThat(read("--periods", rows, "").periods())
        .extracting(period -> period.startsAt().toString())
        .containsExactly("2027-01-11T09:00", "2027-01-11T14:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      quoteCharacter = '`',
      textBlock =
          """
      Name,Leave from,Leave to;Ann Lee,2027-01-11,2027-01-12 | `` | Ann Lee 2027-01-11..2027-01-12
      Name,Vorname,max. Aufsichten,verhindert;Lee,Ann,4,13.01.2027 | `` | Ann Lee 2027-01-13
      Name,Teaching;Ann Lee,2027-01-13 | times in the season | Ann Lee 2027-01-13
      Name,Joined,Active;Ann Lee,2019-01-13,Y;Bo Wu,2020-02-14,N | `` | Ann Lee
      Name,Department;Ann Lee,Law;Ann Lee,Art | `` | Ann Lee Ann Lee (Art)
      """)
  void invigilators(String rows, String asked, String people) throws IOException, BadFileException {
    assertThat(
            read("--invigilators", rows, asked).invigilators().stream()
                .map(person -> (person.id() + " " + person.unavailable().text()).strip())
                .collect(Collectors.joining(" ")))
        .isEqualTo(people);
  }

  @Test
  void arrangementsAreNeitherLostNorGrantedWhenDeclined() throws IOException, BadFileException {
    Problem problem =
        read(
            "--students",
            "Student,Extra time,Location,Status;S001,25%,Scribe,Approved;S002,50%,,Declined",
            "What does");
    assertThat(problem.arrangements()).containsOnlyKeys("S001");
  }

  @Test
  void aFreshListOfStaffKeepsTheEnrolments() throws IOException, BadFileException {
    run("e.csv r.csv p.csv").exiting(0);
    write("x.csv", "Staff,Exams;Dr Moss,AB101|CD202;Dr Ray,CD202");
    assertThat(run("--exams x.csv --into ~/out.json").exiting(0).out())
        .contains("CD202 must be attended by Dr Moss and Dr Ray");
    assertThat(counts()).isEqualTo(PLAIN);
    assertThat(written().problem().exams())
        .extracting(Exam::staff)
        .containsExactly(List.of("Dr Moss"), List.of("Dr Moss", "Dr Ray"), List.of());
  }

  @Test
  void aProgrammesYearsAreDifferentGroups() throws IOException, BadFileException {
    assertThat(
            read("--groups", "Programme,Year,Students,Modules;Law,1,30,AB101;Law,2,20,CD202", "")
                .groups())
        .containsExactly(
            new Group("Law 1", 30, List.of("AB101")), new Group("Law 2", 20, List.of("CD202")));
  }
}
