package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SittingsReadBackTest {
  private static final String SITTINGS =
      """
      student,exam,date,start,minutes,room,seat,sitting
      S1,ALG,2027-01-11,09:00,60,GYM,2,1
      S2,ALG,2027-01-11,09:00,60,HALL,2,1
      S3,ALG,2027-01-11,09:00,60,GYM,1,1
      ,ALG,2027-01-11,09:00,60,HALL,1,1
      S1,BIO,2027-01-11,14:00,60,HALL,2,2
      S2,BIO,2027-01-11,14:00,60,HALL,1,2
      S3,BIO,2027-01-12,09:00,60,GYM,2,1
      """;

  @TempDir Path folder;

  private void importSeason(String sittings) throws IOException {
    Files.writeString(
        folder.resolve("n.csv"), "student,exam\nS1,ALG\nS2,ALG\nS3,ALG\nS1,BIO\nS2,BIO\nS3,BIO\n");
    Files.writeString(folder.resolve("e.csv"), "exam,duration,head-count\nALG,60,4\nBIO,60,\n");
    Files.writeString(folder.resolve("r.csv"), "room,capacity\nHALL,2\nGYM,2\n");
    Files.writeString(
        folder.resolve("p.csv"),
        "date,start,duration\n2027-01-11,09:00,60\n2027-01-11,14:00,60\n2027-01-12,09:00,60\n");
    Files.writeString(folder.resolve("u.csv"), "rule\nsecond-sittings\n");
    Files.writeString(folder.resolve("in.csv"), sittings);
    Invocation.in(
            folder,
            "import --enrolments ~/n.csv --exams ~/e.csv --rooms ~/r.csv --periods ~/p.csv --rules ~/u.csv -o ~/p.json")
        .exiting(0);
  }

  private void assertExports(String input) throws IOException {
    Invocation.in(folder, "export " + input + " --report sittings -o ~/out.csv").exiting(0);
    assertThat(Files.readString(folder.resolve("out.csv")).replace("\"", "").lines().skip(1))
        .containsExactlyInAnyOrderElementsOf(SITTINGS.lines().skip(1).toList());
  }

  @Test
  void everyoneKeepsTheirRoomSeatAndSitting() throws IOException {
    importSeason(SITTINGS);
    assertExports("~/p.json ~/in.csv");
    Invocation.in(folder, "import --timetable ~/in.csv --into ~/p.json").exiting(0);
    assertExports("~/p.json");
  }

  @Test
  void aSeatThatIsGivenTwiceIsReported() throws IOException {
    importSeason(SITTINGS.replace("GYM,1,1", "GYM,2,1"));
    assertThat(Invocation.in(folder, "check ~/p.json ~/in.csv").err())
        .contains("two candidates share");
  }
}
