package org.examwright.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.examwright.SharedData;
import org.examwright.io.file.BadFileException;
import org.examwright.io.itc.ItcInstance;
import org.examwright.io.itc.ItcSolution;
import org.examwright.model.Problem;
import org.junit.jupiter.api.Test;

class PublishedScoresTest {
  @Test
  void everyTermOfEveryPublishedSolutionIsReproduced() throws IOException, BadFileException {
    List<String> rows = Files.readAllLines(SharedData.file("itc2007-solutions/expected.csv"));
    List<String> columns = List.of(rows.get(0).split(","));
    assertThat(rows).hasSizeGreaterThan(12);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",");
      Problem problem = ItcInstance.read(SharedData.file("itc2007/" + cells[1])).value();
      Score score =
          Scorer.score(
              problem, ItcSolution.read(SharedData.file("itc2007-solutions/" + cells[0]), problem));
      assertThat(score.feasible()).as(row).isTrue();
      assertThat(score.penalty()).as(row).isEqualTo(Long.parseLong(cells[2]));
      for (Term term : Term.values()) {
        int column = columns.indexOf(term.key());
        assertThat(score.total(term))
            .as(term + " of " + row)
            .isEqualTo(column < 0 ? 0 : Long.parseLong(cells[column]));
      }
    }
  }
}
