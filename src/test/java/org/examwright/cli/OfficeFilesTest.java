package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.examwright.io.file.BadFileException;
import org.examwright.io.sheet.Answers;
import org.examwright.io.sheet.Sheet;
import org.examwright.io.sheet.SheetFiles;
import org.examwright.model.Exam;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files in the shapes that offices keep: each is read right, left out, or asked about. */
class OfficeFilesTest extends OfficeFiles {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      staff.csv    | No,Name,Code,Unit;1,Ann Lee,T11,KA;2,Bo Wu,T12,KB;3,Cy Dee,T13,KA | list staff
      x.csv        | Dozent,Fachbereich,Raum;D11,FB1,A1;D12,FB1,A2;D13,FB2,A3 | list staff
      x.csv        | Examen 1,Examen 2,Conflits;AB101,CD202,1;AB101,EF303,1 | count clashes
      x.csv        | AB101,CD202,12;AB101,EF303,7;CD202,EF303,31 | pair exams
      x.csv        | ,AB101,CD202,EF303;AB101,0,1,1;CD202,1,0,1;EF303,1,1,0 | clash
      x.csv        | teacher_id,course_id;T1,AB101;T2,AB101;T1,CD202;T3,EF303 | who teaches what
      x.csv        | Room,Bench,Left,Right;R1,1,S001,S002;R1,2,S003,S004 | seating plan
      x.csv        | Paper,Held with;AB101,CD202 | pair exams
      x.csv        | Student ID,Jahrgang,Wohnort;S001,2024W,Bonn;S002,2024W,Köln;S003,2025S,Bonn | without their exams
      x.csv        | Main course,Cross-listed as,Duration;AB101,XY101,120;CD202,XY202,120 | pair exams
      x.csv        | Row,Left,Right;1,S001,S002;2,S003,S004 | seating plan
      x.csv        | Try to give everybody a free day;Large papers should go early if they can | notes
      """)
  void otherTablesAreLeftOutAndSaidToBe(String name, String rows, String said)
      throws IOException, BadFileException {
    write(name, rows);
    assertThat(run("e.csv r.csv p.csv " + name).exiting(0).out())
        .contains(name + ": not used")
        .contains(said);
    assertThat(counts()).isEqualTo(PLAIN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nro,Nimi,Tunnus,Yksikkö;01,Aa Bb,OP1,KB;02,Cc Dd,OP2,KA;03,Ee Ff,OP3,KB;04,Gg Hh,OP4,KA",
        "Cwrs,Athro;AB101,T7;AB101,T8;CD202,T7;EF303,T9",
        "Code,Name;D01,Arts;D02,Science;D03,Law",
        "Holiday,Observed;New Year,2027-01-01;Easter,2027-03-28",
        "Student ID,Test 1,Test 2;S001,45,61;S002,72,58;S003,39,66",
        "Student ID,Paid,Hostel,Library;S001,yes,no,yes;S002,yes,yes,no;S003,no,no,yes",
        "user_id,username,unit;1,alee,U10;2,bwu,U10;3,cdee,U20;4,dorr,U20",
        "degree_id,course_id;D001,AB101;D001,CD202;D002,AB101;D002,EF303",
        "Teacher,Date,Start,End;Ann Lee,2027-01-12,08:00,12:00;Bo Wu,2027-01-14,13:00,17:00",
        "Date,Time,Meeting;2027-02-01,10:00,Exam board;2027-02-03,14:00,Appeals",
        "Date,Start,End,Topic;2026-12-14,10:00,12:00,Fire safety;2026-12-15,10:00,12:00,Conduct",
        "Stream,Intake;CS1,140;CS2,133;EE1,71",
        "Rule,Why;Big exams early,marking;Nothing late on Friday,buses"
      })
  void aTableThatMeetsNoOtherIsAQuestion(String rows) throws IOException, BadFileException {
    write("x.csv", rows);
    assertThat(run("e.csv r.csv p.csv x.csv").exiting(2).err())
        .contains("x.csv: What does this table list? It begins with");
    advised(folder, "import -o ~/out.json ~/e.csv ~/r.csv ~/p.csv ~/x.csv");
    assertThat(counts()).isEqualTo(PLAIN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      e.csv x.csv | S005,AB101;S006,CD202;S005,CD202 | 3 exams, 6 students, 10 seats
      e.csv x.csv | S005,GH404;S006,GH404;S005,JK505 | 5 exams, 6 students, 10 seats
      e.csv x.csv | Id,Name,Batch;S001,Ann Lee,CS2021;S002,Bo Wu,CS2021;S003,Cy Dee,EE2022 | 3 exams, 4 students, 7 seats
      x.csv e.csv | id,nimi,opettaja_id,ala;AB101,Aa,I1,XA & XB;CD202,Bb,I2,XA;EF303,Cc,I3,XB | 3 exams, 4 students, 7 seats
      e.csv x.csv | Student ID,Name,Course;S001,Ann Lee,BTech;S002,Bo Wu,BTech;S003,Cy Dee,MBA;S004,Di Orr,MBA | 3 exams, 4 students, 7 seats
      e.csv x.csv | Student ID,Name,Course;S001,Ann Lee,BSC01;S002,Bo Wu,BSC01;S003,Cy Dee,MBA02;S004,Di Orr,MBA02 | 3 exams, 4 students, 7 seats
      e.csv x.csv | Student ID,Name,Course;S005,Ed Kim,AB101;S006,Flo Ray,CD202 | 3 exams, 6 students, 9 seats
      e.csv x.csv | Student ID,25% extra time,Own room;S001,Y,Y;S002,Y, | 3 exams, 4 students, 7 seats
      e.csv x.csv | Course,Number of students;AB101,2;CD202,2;EF303,3;All courses,7 | 3 exams, 4 students, 7 seats
      e.csv --exams x.csv | Course,Max students;AB101,60;CD202,90;EF303,60 | 3 exams, 4 students, 7 seats
      --enrolments x.csv | Course,Enrolled,Instructor;AB101,24,Aa;AB101,24,Bb;AB101,20,Cc;CD202,11,Aa;CD202,11,Dd | 2 exams, 0 students, 55 seats
      --enrolments x.csv | Student No,Course Code,Module Code;S1,G400,AB101;S1,G400,CD202;S2,F300,AB101;S2,F300,EF303 | 3 exams, 2 students, 4 seats
      --enrolments x.csv | No.,ID,Course;1,2024001,AB101;2,2024001,CD202;3,2024002,AB101 | 2 exams, 2 students, 3 seats
      --enrolments x.csv | Студент,Дисциплина,Шифр;991,Алгебра,10101;992,Алгебра,10101;992,Физика,10202;993,Физика,10202;993,Алгебра,10303 | 3 exams, 3 students, 5 seats
      --enrolments x.csv | Course,Students,Room;AB101,70,R1;AB101,70,R2;CD202,12,R1 | 2 exams, 0 students, 82 seats
      --enrolments x.csv | Course,Programme,Students;AB101,BSc,30;AB101,BA,4;AB101,Total,34;CD202,BSc,9 | 2 exams, 0 students, 43 seats
      --enrolments x.csv | Course,Regular Students,Repeat Students,Total Students;AB101,30,2,32;CD202,9,1,10 | 2 exams, 0 students, 42 seats
      --enrolments x.csv | Student,Module,Dropped on;S1,AB101,;S2,AB101,;S2,CD202,;S1,CD202,2026-11-02 | 2 exams, 2 students, 3 seats
      --enrolments x.csv | Student,Module,Drop date;S1,AB101,2026-11-02;S2,AB101,2026-11-02;S2,CD202,2026-11-09 | 2 exams, 2 students, 3 seats
      --enrolments x.csv | Student,Core modules,Optional modules;S1,"AB101,CD202","EF303,GH404";S2,"AB101,CD202",GH404 | 4 exams, 2 students, 7 seats
      --enrolments x.csv | Course,Section,Enrolled;AB101,Total,34;AB101,1,30;AB101,2,4;CD202,1,9 | 2 exams, 0 students, 43 seats
      --enrolments x.csv | Course,Supervisor,Group size;AB101,Ann Lee,24;AB101,Bo Wu,24;CD202,Ann Lee,11 | 2 exams, 0 students, 35 seats
      --enrolments x.csv | Student,Module,Sits exam;S1,AB101,Y;S2,AB101,Y;S2,CD202,Y;S1,CD202,N | 2 exams, 2 students, 3 seats
      --enrolments x.csv | Course,Room,Count;AB101,R1,60;AB101,R2,10;CD202,R1,12 | 2 exams, 0 students, 82 seats
      --enrolments x.csv | Course,Section,Enrolled,Teacher;AB101,1,30,Aa;AB101,1,30,Bb;AB101,2,30,Aa;CD202,1,9,Cc | 2 exams, 0 students, 69 seats
      --enrolments x.csv | Modul,Gruppe,Studierende;AB101,G1,30;CD202,G1,30;AB101,G2,31 | 2 exams, 0 students, 91 seats
      e.csv x.csv | Roll No,Name,Class;S001,Ann Lee,10A;S002,Bo Wu,10A;S003,Cy Dee,11B | 3 exams, 4 students, 7 seats
      --enrolments x.csv | Vak,Docentnr,Studenten;AB101,901,44;CD202,902,17;EF303,901,9 | 3 exams, 0 students, 70 seats
      --enrolments x.csv | Kurzus,Oktató,Létszám;AB101,T1,44;CD202,T2,17;EF303,T3,9 | 3 exams, 0 students, 70 seats
      --enrolments x.csv | Course,Section,Enrolled;AB101,1,30;AB101,2,14;CD202,1,9 | 2 exams, 0 students, 53 seats
      --enrolments x.csv | exam,student;A1,101;B2,102;C3,103;D4,104;E5,101;F6,102;G7,103;H8,104;H8,101;G7,102;F6,103 | 8 exams, 4 students, 11 seats
      --enrolments x.csv | exam,students;AB101,1;AB101,2;CD202,2;CD202,3 | 2 exams, 3 students, 4 seats
      --enrolments x.csv | Class,Student,Subject;10A,S1,MA101;10A,S1,PH102;10B,S2,MA101 | 2 exams, 2 students, 3 seats
      --enrolments x.csv | Student,Kurzuskód,Course;S1,AB101,Topic One;S2,AB101,Topic One;S2,CD202,Topic Two;S3,EF303,Topic Two | 3 exams, 3 students, 4 seats
      """)
  void tablesAreReadAsTheirOfficeMeant(String files, String rows, String counts)
      throws IOException, BadFileException {
    write("x.csv", rows);
    String account = run(files + " --rooms r.csv --periods p.csv").exiting(0).out();
    assertThat(counts()).as(account).startsWith(counts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
      --enrolments | student,exam;Left,AB101;Right,AB101;Left,CD202 | 2 students such as "Left"
      --enrolments | student,exam;S1,11/01/2027;S2,11/01/2027;S2,13/01/2027 | like days or times
      --enrolments | student,exam;AB101,CD202;CD202,EF303;EF303,AB101 | like the codes of exams
      --enrolments | 11,21,22;12,21;13,22,23,24;14,21,24 | 2. 4 students such as "21"
      --exams      | exam,minutes;AB101,2;CD202,3;EF303,1 | hours or minutes
      --exams      | exam,duration;AB101,TBA;CD202,90;EF303,90 | How long
      --exams      | exam,duration;XY101,90 | not in the list of exams
      --rooms      | room,floor;R1,40 | Which column
      --periods    | date,start;2027-01-11,9:00;2072-01-12,9:00 | to 2072-01-12
      --periods    | date,start;7/1/2027,9:00 | ambiguous
      --periods    | day,start;Mon,9:00;Tue,9:00;Mon,14:00;Tue,14:00 | season begin
      --periods    | Datum,Zeit;2027-01-11,Vormittag;2027-01-11,Nachmittag | "Vormittag"
      --periods    | date,session;2027-01-11,FN;2027-01-11,AN;2027-01-12,FN | "FN"
      --periods    | date,time;2027-01-11,1;2027-01-11,2;2027-01-11,3 | "3"
      --periods    | Date,Morning,Afternoon;2027-01-11,x,x;2027-01-12,x, | "Morning" and "Afternoon"
      --periods    | A1,Mon,9:00;A1,Tue,9:00;A2,Mon,9:00;A2,Tue,9:00 | season begin
      --periods    | Ngày thi,Ca thi;2027-01-11,1;2027-01-11,2;2027-01-12,1 | "1" and "2"
      --periods    | date,start;13/1/2027,9:00;1/14/2027,9:00 | day first
      --enrolments | Raum,13.01.2027,14.01.2027;H1,AB101,CD202;H2,EF303, | looks like a timetable
      --enrolments | Paper,Reader,Scripts;AB101,17,24;CD202,35,11;EF303,17,30 | 2. 3 exams such as "AB101", with head counts
      --enrolments | Paper,Venue,Sitting;AB101,R1,24;AB101,R2,5;CD202,R1,11 | nothing says that its numbers are head counts
      --enrolments | Course,Home students,Overseas students;AB101,24,3;CD202,11,2 | Overseas
      --timetable  | Module,Date,Time,New date;AB101,2027-01-11,9:00,2027-01-13;CD202,2027-01-13,9:00, | a second date
      --rules      | rule,exams;together-ish,AB101 | No row could be read
      --exams      | exam,duration,needs;AB101,90,piano;CD202,90,;EF303,90, | "piano"
      --students   | student,needs;S001,piano | "piano"
      --students   | student,unavailable;S001,Ramadan | When is "Ramadan"
      --students   | student,extra time;S999,25% | not in the enrolments
      --invigilators | Name,2027-01-11,2027-01-13;Ann Lee,x,x;Bo Wu,,x | is free then
      --timetable  | exam,date,start;XY101,2027-01-11,9:00 | in no other table
      --timetable  | exam,date,start;AB101,2026-01-12,9:00 | another season
      --timetable  | exam,date,start;AB101,2027-01-11,1;CD202,2027-01-11,2 | "1" and "2"
      --periods    | date;2027-01-11;2027-01-12 | "day"
--enrolments | Student,Course,Status;S1,AB101,Enrolled;S2,AB101,Late withdrawal | "Late withdrawal"
      --periods    | date;2027-01-11 AM;2027-01-11 PM | "PM"
      """)
  void theAdvisedFlagSettlesEachQuestion(String flag, String rows, String asked)
      throws IOException, BadFileException {
    read(flag, rows, asked);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      day,time,module;Mon,9:00,AB101;Mon,9:00,CD202;Tue,9:00,EF303;Tue,9:00,GH404;Mon,9:00,JK505;Tue,9:00,LM606 | 11 12 18 19
      Tag,Zeit,Wer;Mo,9:00,Aa;Mo,9:00,Bb;Di,9:00,Aa;Di,9:00,Cc | 11 12
      day,time;Mon,9:00;Tue,9:00;Mon,9:00 | 11 12 18
      week,day,time;2,Mon,9:00;1,Tue,9:00;1,Mon,9:00 | 11 12 18
      """)
  void weekdaysFindTheirDates(String rows, String days) throws IOException, BadFileException {
    write("p.csv", rows);
    run("--enrolments e.csv --rooms r.csv --periods p.csv --first-day 2027-01-11").exiting(0);
    assertThat(
            written().problem().periods().stream()
                .map(period -> String.valueOf(period.date().getDayOfMonth()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(days);
  }

  @Test
  void theRowsTellWhichColumnsAreTheStudentsAndTheExams() throws IOException, BadFileException {
    // A row number, a term and a department, none of them under a heading that is known.
    for (String row : List.of("%1$d,%2$s,%3$s", "%2$s,2026S%4$d,%3$s", "D%5$d,%3$s,%2$s")) {
      write(
          "x.csv",
          IntStream.range(0, 60)
              .mapToObj(
                  i -> {
                    int exam = (i / 3 + 2 * (i % 3)) % 6;
                    return row.formatted(
                        5000 + 3 * i, 20240100 + i / 3, "MAT10" + exam, exam / 3, i / 3 % 2);
                  })
              .collect(Collectors.joining(";")));
      String account = run("--enrolments x.csv --rooms r.csv --periods p.csv").exiting(0).out();
      assertThat(counts()).as(account).startsWith("6 exams, 20 students, 60 seats");
    }
  }

  @Test
  void aClassThatEachListGivesAStudentIsNoExam() throws IOException, BadFileException {
    write("Optics.csv", "Student ID,Class;S1,10A;S2,10B;S3,10A");
    write("Algebra.csv", "Student ID,Class;S1,10A;S4,10B");
    advised(
        folder,
        "import -o ~/out.json --enrolments ~/Optics.csv ~/Algebra.csv --rooms ~/r.csv --periods ~/p.csv");
    assertThat(written().problem().exams())
        .extracting(Exam::id)
        .containsExactlyInAnyOrder("Optics", "Algebra");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Punkte",
        "Contact hrs",
        "min_room_size",
        "Reading time (minutes)",
        "Duration (days)"
      })
  void otherNumbersAreNoLengths(String heading) throws IOException, BadFileException {
    write("x.csv", "Exam," + heading + ";AB101,45;CD202,60;EF303,45");
    run("e.csv r.csv p.csv --exams x.csv").exiting(0);
    assertThat(written().problem().exams()).extracting(Exam::minutes).containsOnly(180);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Salle,11 janvier 2027,,12 janvier 2027;,9h-12h,14h-16h,9h-12h;R1,,,",
        "Date,Sittings;2027-01-11,9am-12pm & 2pm-4pm;2027-01-12,9am-12pm",
        "Date,Start,End,Blocked;2027-01-11,9:00,12:00,no;2027-01-11,14:00,16:00,no;2027-01-12,9:00,12:00,no;2027-01-12,14:00,16:00,yes",
        "Date,Times;2027-01-11,09:00-12:00 / 14:00-16:00;2027-01-12,09:00-12:00",
        "Time,2027-01-11,2027-01-12;09:00-12:00,x,x;14:00-16:00,x,",
        "Date,09:00-12:00,14:00-16:00;2027-01-11,x,x;2027-01-12,x,"
      })
  void periodsAreFoundInAnyLayout(String rows) throws IOException, BadFileException {
    write("p.csv", rows);
    run("e.csv r.csv --periods p.csv").exiting(0);
    assertThat(written().problem().periods())
        .extracting(period -> period.startsAt() + " " + period.minutes())
        .containsExactly("2027-01-11T09:00 180", "2027-01-11T14:00 120", "2027-01-12T09:00 180");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Other requirements", "Room", "Notes", "Egyéb"})
  void noProvisionIsPassedOverForItsHeading(String heading) throws IOException, BadFileException {
    write("x.csv", "Student,Extra time," + heading + ";S001,25%,own room;S002,50%,");
    run("e.csv r.csv p.csv x.csv").exiting(0);
    assertThat(written().problem().arrangementsOf("S001").roomLimit()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,2027-01-11,2027-01-13;Ann Lee,yes,yes;Bo Wu,no,yes",
        "Name,Available;Ann Lee,;Bo Wu,Wed"
      })
  void invigilatorsAreAwayWhenTheyAreNotAvailable(String rows)
      throws IOException, BadFileException {
    write("x.csv", rows);
    run("e.csv r.csv p.csv --invigilators x.csv").exiting(0);
    assertThat(written().problem().invigilators())
        .extracting(person -> person.unavailable().text())
        .containsExactly("", "2027-01-11");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Module,Original date,Revised date,Time,Room;AB101,2027-01-13,2027-01-11,14:00,R2",
        "Paper,Date,Report by,Commences,Room;AB101,2027-01-11,13:30,14:00,R2",
        "Code,Class time,Class room,Final date,Final time,Final room;AB101,09:00,R1,2027-01-11,14:00,R2"
      })
  void aTimetablesOtherTimesAreNotTheExams(String rows) throws IOException, BadFileException {
    write("x.csv", rows);
    run("e.csv r.csv p.csv --timetable x.csv").exiting(0);
    Placement placed = written().timetable().placements().get("AB101");
    assertThat(placed.period()).isEqualTo("p2");
    assertThat(placed.rooms()).containsExactly("R2");
  }

  @Test
  void aWeekOfLecturesBindsNoExam() throws IOException, BadFileException {
    write(
        "lectures.csv",
        "Module,Day,Start,Room;AB101,Mon,09:00,R1;CD202,Tue,09:00,R2;EF303,Mon,14:00,R1");
    run("e.csv r.csv p.csv lectures.csv").exiting(0);
    assertThat(written().problem().rules()).isEmpty();
  }

  @Test
  void aSessionNamedOnTwoLinesIsAnsweredOnOne() throws IOException, BadFileException {
    write("p.csv", "Date,Session;2027-01-11,\"Early;paper\";2027-01-12,\"Early;paper\"");
    assertThat(run("e.csv r.csv --periods p.csv").exiting(2).err())
        .contains("--session \"Early paper=09:00\"");
    Sheet sheet = SheetFiles.read(folder.resolve("p.csv")).get(0);
    assertThat(
            Answers.NONE.withMeanings(Map.of("Early paper", "09:00")).meaningOf(sheet.cell(1, 1)))
        .contains("09:00");
  }

  @Test
  void aListByExamDoesNotRunOnForYears() throws IOException, BadFileException {
    Random random = new Random(1);
    write(
        "p.csv",
        "exam,day,time;"
            + IntStream.range(100, 400)
                .mapToObj(
                    exam ->
                        "AB"
                            + exam
                            + ","
                            + List.of("Mon", "Tue", "Wed").get(random.nextInt(3))
                            + ","
                            + (random.nextBoolean() ? "9:00" : "14:00"))
                .collect(Collectors.joining(";")));
    run("--enrolments e.csv --rooms r.csv --periods p.csv --first-day 2027-01-11").exiting(0);
    assertThat(written().problem().periods()).hasSize(6);
  }

  @Test
  void theListOfExamsPinsWhatItPlaces() throws IOException, BadFileException {
    write(
        "x.csv",
        "exam,duration,date,start,room;AB101,90,11/01/2027,14:00,R2;CD202,90,11/01/2027,9:00,;EF303,90,,,R1");
    assertThat(run("e.csv r.csv p.csv --exams x.csv").exiting(0).out())
        .contains(
            "The season runs from Mon 11 Jan 2027 to Wed 13 Jan 2027",
            "from 1 to 2 exams",
            "The largest is EF303, with 3 candidates");
    Project project = written();
    assertThat(project.timetable().pins())
        .isEqualTo(Map.of("AB101", Pin.BOTH, "CD202", Pin.PERIOD));
    assertThat(
            project
                .timetable()
                .placements()
                .get("AB101")
                .isSamePlaceAs(Placement.of("p2", "R2", 2)))
        .isTrue();
    assertThat(project.timetable().placements().get("CD202").period()).isEqualTo("p1");
    assertThat(project.problem().rules())
        .containsExactly(new Rule.OnlyRooms(List.of("EF303"), List.of("R1"), Rule.MUST));
  }
}
