package org.examwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.project.ProjectFile;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Timetable;
import org.jspecify.annotations.Nullable;

/** A project of three exams in a folder, placed by hand, for tests of what later lists do to it. */
final class PlacedSeason {
  /** The project's file, which is the same for every test. */
  private static byte @Nullable [] made;

  private final Path folder;

  PlacedSeason(Path folder) throws IOException, BadFileException {
    this.folder = folder;
    Files.createDirectory(folder.resolve("in"));
    write(
        "in/enrolments.csv",
        "student,exam,email;S101,MA101,ann@example.edu;S102,MA101,;S103,MA101,;S101,PH102,;S104,PH102,;S105,HI203,");
    write(
        "in/exams.csv",
        "exam,duration,department,notes;MA101,120,Maths,Calculators;PH102,120,Physics,;HI203,90,History,");
    write("in/rooms.csv", "room,seats,features;Hall,4,;Lab,3,computer;Spare,9,");
    write(
        "in/periods.csv",
        "date,start,duration,penalty;2027-01-11,09:00,180,0;2027-01-12,09:00,180,7;2027-01-13,09:00,180,0;2027-01-14,09:00,180,0");
    write("in/rules.csv", "rule,exams,when;before,MA101|PH102,;not-when,HI203,Thu 2027-01-14");
    write(
        "in/students.csv",
        "student,provisions,unavailable;S101,25% and one exam a day,;S104,10%,2027-01-14|Fri");
    write(
        "in/invigilators.csv",
        "invigilator,name,senior,unavailable;I1,Ann Lee,yes,2027-01-11;I2,Bo Ek,,Wed");
    Files.write(folder.resolve("p.json"), placed(this));
  }

  private static byte[] placed(PlacedSeason season) throws IOException, BadFileException {
    if (made == null) {
      made = season.importAndPlace();
    }
    return made;
  }

  private byte[] importAndPlace() throws IOException, BadFileException {
    run("import ~/in -o ~/p.json --strict").exiting(0);
    Timetable placed =
        Timetable.of(
            Map.of(
                "MA101",
                Placement.of("p1", "Hall", 3),
                "PH102",
                Placement.of("p2", "Lab", 2),
                "HI203",
                Placement.of("p2", "Hall", 1)));
    Project project = project();
    ProjectFile.save(
        folder.resolve("p.json"),
        project.withTimetable(
            placed.pinning(List.of("MA101"), Pin.BOTH).seated(project.problem())));
    return Files.readAllBytes(folder.resolve("p.json"));
  }

  /** Rows are parted by semicolons. */
  void write(String name, String rows) throws IOException {
    Files.writeString(folder.resolve(name), rows.replace(';', '\n'));
  }

  Invocation run(String line) {
    return Invocation.in(folder, line);
  }

  /** Imports the rows, in that role, into the project. */
  Invocation late(String role, String flags, String rows) throws IOException {
    write("late.csv", rows);
    return run("import --" + role + " ~/late.csv --into ~/p.json " + flags);
  }

  Project project() throws BadFileException {
    return open("p.json");
  }

  Project open(String name) throws BadFileException {
    return ProjectFiles.open(folder.resolve(name)).value();
  }

  Problem problem() throws BadFileException {
    return project().problem();
  }

  /** "S101 MA101 2027-01-11T09:00 Hall 1", for every candidate. */
  List<String> sittings() throws BadFileException {
    return project()
        .sittings()
        .all()
        .map(
            at ->
                String.join(
                    " ",
                    at.candidate(),
                    at.exam().id(),
                    at.start().toString(),
                    at.roomId(),
                    at.seat()))
        .toList();
  }
}
