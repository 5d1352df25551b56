package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder with a plain season in it, to which a test adds the tables that it is about. */
abstract class OfficeFiles {
  private static final String PAIRS =
      "Student ID,Course Code;S001,AB101;S002,AB101;S002,CD202;S003,CD202;S003,EF303;S004,EF303;S001,EF303";
  private static final String PERIODS =
      "Date,Start,Duration;2027-01-11,09:00,180;2027-01-11,14:00,180;2027-01-13,09:00,180";
  static final String PLAIN = "3 exams, 4 students, 7 seats, 3 periods";
  private static final Pattern ADVICE =
      Pattern.compile("Settle it with (.*?)(?: \\(| if it is|$)", Pattern.MULTILINE);

  @TempDir Path folder;

  @BeforeEach
  void writePlainFiles() throws IOException {
    write("e.csv", PAIRS);
    write("r.csv", "Room,Seats;R1,60;R2,40");
    write("p.csv", PERIODS);
  }

  void write(String name, String rows) throws IOException {
    Files.writeString(folder.resolve(name), rows.replace(';', '\n'));
  }

  Invocation run(String files) {
    return Invocation.in(
        folder, "import -o ~/out.json " + files.replaceAll("(\\S+\\.csv)", "~/$1"));
  }

  /**
   * Imports the rows under this flag, with the plain tables for the other roles. Unless {@code
   * asked} is empty, that must be asked, and the advice is followed.
   */
  Problem read(String flag, String rows, String asked) throws IOException, BadFileException {
    write("x.csv", rows);
    String line =
        "import -o ~/out.json "
            + flag
            + " ~/x.csv"
            + Stream.of(" --enrolments ~/e.csv", " --rooms ~/r.csv", " --periods ~/p.csv")
                .filter(other -> !other.contains(flag))
                .collect(Collectors.joining());
    assertThat(Invocation.in(folder, line).exiting(asked.isEmpty() ? 0 : 2).err()).contains(asked);
    if (!asked.isEmpty()) {
      advised(folder, line);
    }
    return written().problem();
  }

  /** With the flags that its questions advise, as they are printed, and their blanks filled in. */
  Invocation advised(Path in, String line) {
    Invocation run = Invocation.in(in, line);
    String flags = "";
    for (int round = 0; round < 3 && run.code() != 0; round++) {
      flags +=
          " "
              + ADVICE
                  .matcher(run.err())
                  .results()
                  .map(advice -> advice.group(1))
                  .distinct()
                  .collect(Collectors.joining(" "))
                  .replace("YYYY-MM-DD", "2027-01-11")
                  .replace("LENGTH", "2h")
                  .replace("COLUMN", "B");
      run = Invocation.in(in, line + flags);
    }
    return run.exiting(0);
  }

  Project written() throws BadFileException {
    return ProjectFiles.open(folder.resolve("out.json")).value();
  }

  String counts() throws BadFileException {
    Problem problem = written().problem();
    return "%d exams, %d students, %d seats, %d periods"
        .formatted(
            problem.exams().size(),
            problem.enrolments().students().size(),
            problem.exams().stream().mapToInt(Exam::size).sum(),
            problem.periods().size());
  }
}
