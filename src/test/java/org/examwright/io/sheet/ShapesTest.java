package org.examwright.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.examwright.io.sheet.Role.ENROLMENTS;
import static org.examwright.io.sheet.Role.EXAMS;
import static org.examwright.io.sheet.Role.PERIODS;
import static org.examwright.io.sheet.Role.ROOMS;
import static org.examwright.io.sheet.Role.RULES;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.Weights;
import org.examwright.model.When;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each shape and spelling of a table gives the same project as the clean one. In the tables, ¶ ends
 * a line.
 */
class ShapesTest {
  private static final Problem CLEAN = CleanFiles.clean();
  private static final String PAIRS = CleanFiles.ENROLMENTS.substring("student,exam\n".length());

  record Case(Role role, String name, String text) {
    CleanFiles season() {
      return new CleanFiles().with(role, text.replace('¶', '\n'));
    }

    @Override
    public String toString() {
      return role.key() + ": " + name;
    }
  }

  private static Case pairs(String name, String header, String row) {
    return new Case(ENROLMENTS, name, header + PAIRS.replaceAll("(\\d+),([A-Z]+)(\\d+)", row));
  }

  static Stream<Case> enrolments() {
    return Stream.of(pairLists(), wideRows(), blocks()).flatMap(cases -> cases);
  }

  static Stream<Case> lists() {
    return Stream.concat(examsAndRooms(), periodsAndRules());
  }

  private static Stream<Case> pairLists() {
    return Stream.of(
        pairs("no header", "", "$0"),
        pairs("no header, exam first", "", "$2$3,$1"),
        pairs(
            "title and blank rows",
            "Winter enrolments 2015¶Printed:,7 Jan 2015¶¶,¶STUDENT ID,Module Code¶",
            "$0"),
        pairs("title and no header", "Winter enrolments 2015¶¶", "$0"),
        pairs("German, semicolons", "Prüfungsnummer;Matrikelnummer¶", "$2$3;$1"),
        pairs("French, tabs", "N° étudiant\tCode épreuve¶", "$1\t$2$3"),
        pairs("Spanish", "Código de asignatura,Alumno¶", "$2$3,$1"),
        pairs("Turkish", "Öğrenci No;Ders Kodu¶", "$1;$2$3"),
        pairs("Chinese", "学号,课程代码¶", "$0"),
        pairs("a language that we do not know", "Myfyriwr,Arholiad¶", "$0"),
        pairs("run-on headings", "studentid,coursecode¶", "$0"),
        pairs(
            "extra columns",
            "Term,Student Email,Student No.,Course Leader,Course,Credits,Resit¶",
            "2015,u$1@example.org,$1,Staff,$2$3,15,0"),
        pairs("extra columns, no header", "", "2015,$1,Y,$2$3,UG"),
        pairs("a year beside the student, no header", "", "$2$3,$1,2015"),
        pairs("split key beside a section's number", "PIDM,CRN,SUBJ,CRSE¶", "$1,9$3,$2,$3"),
        new Case(
            ENROLMENTS,
            "dropped courses",
            "student,exam,status¶11315,MATH101,Dropped¶" + PAIRS.replace("\n", ",Enrolled\n")),
        new Case(
            ENROLMENTS,
            "numbered blocks",
            "MATH101¶No,Student ID¶1,11310¶2,11311¶3,11314¶,0041¶¶PHYS102¶No,Student ID¶1,11312¶,0041¶¶HIST203¶No,Student ID¶1,11310¶2,11313"),
        pairs("margins", ",,¶,student,exam,,¶", ", $1 ,\u00a0$2$3 ,,"),
        pairs("spaces between cells", "", "$1 $2$3"),
        pairs("bars between cells", "student|exam¶", "$1|$2$3"),
        pairs("a declared separator", "sep=;¶student;exam¶", "$1;$2$3"),
        pairs("all quoted", "\"student\",\"exam\"\r¶", "\"$1\",\"$2$3\"\r"),
        pairs("ids kept as formulas", "student,exam¶", "=\"$1\",$2$3"),
        pairs("ids made decimal", "student,exam¶", "$1.0,$2$3"),
        pairs("repeated rows", "student,exam¶", "$0\n$0"),
        pairs("repeated header, blank rows", "student,exam¶", "$0\n\nstudent,exam"),
        pairs("split key", "ID,Subject,Number¶", "$1,$2,$3"),
        pairs(
            "split key, named for a catalogue",
            "EMPLID,SUBJECT,CATALOG_NBR,SECTION¶",
            "$1,$2,$3,001"),
        pairs("split key, no header", "", "$1,$2,$3"));
  }

  private static Stream<Case> wideRows() {
    return Stream.of(
        new Case(
            ENROLMENTS,
            "a row a student",
            "Student,Exam 1,Exam 2,Exam 3¶0041,MATH101,PHYS102,¶11310,HIST203,MATH101,¶11311,MATH101,,¶11312,,PHYS102¶11313,HIST203¶11314,MATH101"),
        new Case(
            ENROLMENTS,
            "a row a student, one heading",
            "Student,Courses¶0041,MATH101,PHYS102¶11310,HIST203,MATH101¶11311,MATH101¶11312,PHYS102¶11313,HIST203¶11314,MATH101"),
        new Case(
            ENROLMENTS,
            "a row a student, no header",
            "0041,MATH101,PHYS102¶11310,HIST203,MATH101¶11311,MATH101¶11312,PHYS102¶11313,HIST203¶11314,MATH101"),
        new Case(
            ENROLMENTS,
            "a list in a cell",
            "student,exams¶0041,MATH101;PHYS102¶11310,\"HIST203, MATH101\"¶11311,MATH101¶11312,PHYS102¶11313,HIST203¶11314,MATH101"),
        new Case(
            ENROLMENTS,
            "a row an exam",
            "HIST203,11310,11313¶MATH101,0041,11310,11311,11314¶PHYS102,0041,11312"),
        new Case(
            ENROLMENTS,
            "a row an exam, with a list",
            "course,students¶HIST203,11310|11313¶MATH101,\"['0041', '11310', '11311', '11314']\"¶PHYS102,0041 11312"),
        new Case(
            ENROLMENTS,
            "matrix",
            "student,MATH101,PHYS102,HIST203¶0041,1,1,¶11310,1,,1¶11311,1,,¶11312,,1,¶11313,,,1¶11314,1,,"),
        new Case(
            ENROLMENTS,
            "matrix with totals",
            "Entries¶¶;MATH101;PHYS102;HIST203;Total¶0041;x;X;0;2¶11310;1.0;0;1;2¶11311;1;0;0;1¶11312;0;1;0;1¶11313;0;0;1;1¶11314;1;0;0;1¶Total;4;2;2;8"),
        new Case(
            ENROLMENTS,
            "matrix, exams down",
            "exam,0041,11310,11311,11312,11313,11314¶MATH101,1,1,1,,,1¶PHYS102,1,,,1,,¶HIST203,,1,,,1,"));
  }

  private static Stream<Case> blocks() {
    return Stream.of(
        new Case(
            ENROLMENTS,
            "blocks",
            "MATH101¶0041¶11310¶11311¶11314¶PHYS102¶0041¶11312¶HIST203¶11310¶11313"),
        new Case(
            ENROLMENTS,
            "blocks with gaps",
            "All the lists for winter¶¶MATH101¶0041¶11310¶11311¶11314¶¶PHYS102¶0041¶11312¶¶HIST203¶11310¶11313"),
        new Case(
            ENROLMENTS,
            "blocks, indented",
            "MATH101,¶,0041¶,11310¶,11311¶,11314¶PHYS102,¶,0041¶,11312¶HIST203,¶,11310¶,11313"),
        new Case(
            ENROLMENTS,
            "blocks under a header",
            "exam,student¶MATH101,¶,0041¶,11310¶,11311¶,11314¶PHYS102,¶,0041¶,11312¶HIST203,¶,11310¶,11313"),
        new Case(
            ENROLMENTS,
            "blocks of lists",
            "MATH101¶['0041', '11310', '11311', '11314']¶¶PHYS102¶['0041', '11312']¶¶HIST203¶['11310', '11313']"),
        new Case(
            ENROLMENTS,
            "blocks of quoted lists",
            "MATH101¶\"['0041', '11310', '11311', '11314']\"¶PHYS102¶\"['0041', '11312']\"¶HIST203¶\"['11310', '11313']\""),
        new Case(
            ENROLMENTS,
            "blocks of rows",
            "MATH101¶0041,11310,11311,11314¶PHYS102¶0041,11312¶HIST203¶11310,11313"),
        new Case(
            ENROLMENTS,
            "blocks with labels",
            "Course: MATH101¶Student ID¶0041¶11310¶11311¶11314¶Course: PHYS102¶Student ID¶0041¶11312¶Course: HIST203¶Student ID¶11310¶11313"),
        new Case(
            ENROLMENTS,
            "merged cells",
            "exam,student¶MATH101,0041¶,11310¶,11311¶,11314¶PHYS102,0041¶,11312¶HIST203,11310¶,11313"),
        new Case(
            ENROLMENTS,
            "a column an exam",
            "MATH101,PHYS102,HIST203¶0041,0041,11310¶11310,11312,11313¶11311¶11314"));
  }

  private static Stream<Case> examsAndRooms() {
    return Stream.of(
        new Case(
            EXAMS, "clock lengths", "Module,Length¶HIST203,1:45¶MATH101,01:30:00¶PHYS102,2:00"),
        new Case(
            EXAMS,
            "worded lengths",
            "Exam Code,Exam Duration¶HIST203,1h 45m¶MATH101,1.5 Hours¶PHYS102,120 mins"),
        new Case(EXAMS, "hours, decimal commas", "Modul;Dauer¶HIST203;1,75¶MATH101;1,5¶PHYS102;2"),
        new Case(EXAMS, "no header", "HIST203,105¶MATH101,90¶PHYS102,120"),
        new Case(
            EXAMS,
            "split key",
            "Subject,Course Number,Credit Hours,Minutes¶HIST,203,3,105¶MATH,101,3,90¶PHYS,102,4,120"),
        new Case(
            EXAMS,
            "numbered, repeated",
            "No.,Course,Duration (min)¶1,HIST203,105.0¶2,MATH101,90.0¶3,MATH101,90.0¶4,PHYS102,120.0"),
        new Case(
            ROOMS,
            "odd numbers, ruled lines",
            "room,seats¶----,-----¶Café Hall,1.2E+02¶B12,４５¶Lab 3,28"),
        new Case(ROOMS, "no header", "Café Hall,120¶B12,45¶Lab 3,28"),
        new Case(
            ROOMS, "French", "Liste des salles¶Capacité;Salle¶120;Café Hall¶45;B12¶28;Lab 3¶193;"),
        new Case(
            ROOMS,
            "two capacities",
            "Venue Name,Floor,Capacity,Exam Capacity¶Café Hall,0,300,120.0¶B12,1,90,45 seats¶Lab 3,2,30,28¶Lab 3,2,30,28¶Total,,420,193"));
  }

  private static Stream<Case> periodsAndRules() {
    return Stream.of(
        new Case(
            PERIODS,
            "day first, out of order",
            "Date,Time,Length¶13/01/2015,9am,2h¶7/1/2015,5.45PM,3 Hours¶7/1/2015,9:00 AM,3:00"),
        new Case(
            PERIODS,
            "month first, ranges",
            "Date,Time¶1/7/2015,9am-12pm¶1/7/2015,5.45PM-8.45PM¶1/13/2015,9 – 11am"),
        new Case(
            PERIODS,
            "German, ends",
            "Datum;Beginn;Ende¶07.01.15;9.00;12.00¶07.01.15;17.45;20.45¶13.01.15;9.00;11.00"),
        new Case(
            PERIODS,
            "month names",
            "Day,Session,From,To¶Wed 7th Jan 2015,AM,0900,1200¶\"January 7, 2015\",PM,1745,2045¶13 janvier 2015,AM,9h00,11h00"),
        new Case(
            PERIODS,
            "date and time together",
            "start,end¶2015-01-07T09:00:00,2015-01-07T12:00:00¶2015-01-07 17:45,2015-01-07 20:45¶2015-01-13 09:00,2015-01-13 11:00"),
        new Case(
            PERIODS,
            "no header",
            "2015-01-07,09:00,3:00¶2015-01-07,17:45,3:00¶2015-01-13,09:00,2:00"),
        new Case(
            PERIODS,
            "no header, numbered, ends",
            "1,2015/01/07,09:00,12:00¶2,2015/01/07,17:45,20:45¶3,2015/01/13,09:00,11:00"),
        new Case(
            PERIODS,
            "merged dates",
            "Period,Date,Start Time,Hours¶1,07-Jan-15,9:00,3¶2,,17:45,3¶3,13-Jan-15,9:00,2"),
        new Case(
            PERIODS,
            "sittings side by side",
            "Date,Morning,Evening¶2015-01-07,9:00-12:00,17:45-20:45¶2015-01-13,9:00-11:00,-"),
        new Case(
            PERIODS,
            "lost formats",
            "date,start,minutes¶42011,0.375,180¶42011,0.739583333,180¶42017,0.375,120"),
        new Case(
            RULES,
            "other spellings",
            "Rule;Exams;Rooms;When;Number¶BEFORE;math101, phys102;;;¶Days Apart;MATH101 | HIST203;;;2.0¶room_closed;;B12|Lab 3;7/1/2015 9am | Tuesday morning;"),
        new Case(
            RULES, "no header", CleanFiles.RULES.substring(CleanFiles.RULES.indexOf('\n') + 1)));
  }

  @Test
  void theCleanFilesSayWhatTheySeemTo() {
    assertThat(CLEAN.exams())
        .containsExactly(
            Exam.of("HIST203", 105, List.of("11310", "11313")),
            Exam.of("MATH101", 90, List.of("0041", "11310", "11311", "11314")),
            Exam.of("PHYS102", 120, List.of("0041", "11312")));
    assertThat(CLEAN.rooms())
        .containsExactly(Room.of("Café Hall", 120), Room.of("B12", 45), Room.of("Lab 3", 28));
    assertThat(CLEAN.periods())
        .extracting(period -> period.startsAt() + " " + period.minutes())
        .containsExactly("2015-01-07T09:00 180", "2015-01-07T17:45 180", "2015-01-13T09:00 120");
    assertThat(CLEAN.rules())
        .containsExactly(
            new Rule.Before(List.of("MATH101", "PHYS102"), Rule.MUST),
            new Rule.DaysApart(List.of("MATH101", "HIST203"), 2, Rule.MUST),
            new Rule.RoomClosed(
                List.of("B12", "Lab 3"), When.parse("2015-01-07 09:00|Tue am"), Rule.MUST));
    assertThat(CLEAN.splitting()).isTrue();
    assertThat(CLEAN.weights()).isEqualTo(Weights.NEW_PROJECT);
  }

  @ParameterizedTest
  @MethodSource({"enrolments", "lists"})
  void givesTheCleanResult(Case messy) {
    assertSame(messy.season().draft(), CLEAN);
  }

  @ParameterizedTest
  @MethodSource({"enrolments", "lists"})
  void isRecognisedWithoutBeingToldItsRole(Case messy) {
    assertSame(messy.season().guessedDraft(), CLEAN);
  }

  @ParameterizedTest
  @MethodSource("enrolments")
  void needsNoListOfExamsToGoBy(Case messy) {
    assertSame(messy.season().with(EXAMS).draft(), new CleanFiles().with(EXAMS).problem());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "windows-1252,false"
  })
  void inAnyEncoding(String charset, boolean marked) {
    byte[] bytes =
        ((marked ? "\uFEFF" : "") + CleanFiles.ROOMS.replace("\n", "\r\n"))
            .getBytes(Charset.forName(charset));
    assertSame(new CleanFiles().with(ROOMS, CleanFiles.open("r.csv", bytes)).draft(), CLEAN);
  }

  @Test
  void fromSeveralFilesOfDifferentShapes() {
    assertSame(
        new CleanFiles()
            .with(
                ENROLMENTS,
                "student,exam\n0041,math 101\n11310,MATH101\n11311,MATH101\n11314,MATH101\n0041,PHYS102",
                "PHYS102\n0041\n11312\nHIST203\n11310\n11313")
            .guessedDraft(),
        CLEAN);
  }

  @Test
  void fromAFileForEachExam() {
    List<Sheet> lists =
        CLEAN.exams().stream()
            .map(exam -> CleanFiles.csv(exam.id() + ".csv", String.join("\n", exam.students())))
            .toList();
    assertSame(new CleanFiles().with(ENROLMENTS, lists).guessedDraft(), CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Student,Exam,Duration\n", ""})
  void withLengthsOnTheEnrolmentRows(String header) {
    String rows =
        PAIRS
            .replace("101", "101,1.5 Hours")
            .replace("102", "102,2 Hours")
            .replace("203", "203,1h 45m");
    assertSame(new CleanFiles().with(EXAMS).with(ENROLMENTS, header + rows).guessedDraft(), CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exam,students\n",
        "Course Code,No. of Students\n",
        "Module,Enrolment\n",
        "exam,size\n",
        ""
      })
  void asHeadCounts(String header) {
    Problem problem =
        new CleanFiles().with(ENROLMENTS, header + "HIST203,2\nMATH101,340\nPHYS102,17").problem();
    assertThat(problem.exams()).extracting(Exam::unnamedCandidates).containsExactly(2, 340, 17);
    assertThat(problem.enrolments().students()).isEmpty();
  }

  @Test
  void aColumnThatNumbersTheRowsIsNotTheStudents() {
    Problem problem =
        new CleanFiles()
            .with(ENROLMENTS, ",Student Name,Course\n0,One,MATH101\n1,One,PHYS102\n2,Two,HIST203")
            .problem();
    assertThat(problem.enrolments().students()).containsExactlyInAnyOrder("One", "Two");
  }

  @ParameterizedTest
  @CsvSource({"11310,11311,2019000", "MAT101,PHY102,STU000"})
  void inBlocksWhoseCodesLookLikeIds(String first, String second, String id) {
    Problem problem =
        new CleanFiles()
            .with(EXAMS)
            .with(RULES)
            .with(ENROLMENTS, String.join("\n", first, id + 1, id + 2, second, id + 2, id + 3))
            .problem();
    assertThat(problem.exams())
        .containsExactly(
            Exam.of(first, 120, List.of(id + 1, id + 2)),
            Exam.of(second, 120, List.of(id + 2, id + 3)));
  }

  @Test
  void withEveryOptionalColumn() {
    Problem problem =
        new CleanFiles()
            .with(ENROLMENTS, "Student ID,First name,Surname,Exam\n0041,Given,Family,MATH101")
            .with(
                EXAMS,
                "exam,duration,title,department,head count,may split\nMATH101,90,Calculus,Maths,3,yes")
            .with(ROOMS, "room,capacity,name,building,penalty\nB12,45,Blue Room,North,7")
            .with(PERIODS, "date,start,end,penalty\n2015-01-07,10:00,1:00,9")
            .with(RULES, "rule,exams,rooms,when,number,weight\nalone,MATH101,,,,25")
            .problem();
    assertThat(problem.exams())
        .containsExactly(new Exam("MATH101", "Calculus", "Maths", 90, List.of("0041"), 2, true));
    assertThat(problem.studentNames()).isEqualTo(Map.of("0041", "Given Family"));
    assertThat(problem.rooms()).containsExactly(new Room("B12", "Blue Room", "North", 45, 7));
    assertThat(problem.periods())
        .containsExactly(new Period("p1", LocalDate.of(2015, 1, 7), LocalTime.of(10, 0), 180, 9));
    assertThat(problem.rules()).containsExactly(new Rule.Alone(List.of("MATH101"), 25));
  }

  private static void assertSame(Draft draft, Problem expected) {
    assertThat(CleanFiles.problemOf(draft).withStudentEmails(Map.of()))
        .withFailMessage(() -> String.join("\n", draft.read("").account().lines()))
        .isEqualTo(expected);
  }
}
