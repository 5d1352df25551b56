package org.examwright.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LongSummaryStatistics;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeedSpreadTest {
  private static SeedSpread of(String figures) {
    LongSummaryStatistics all =
        Stream.of(figures.split(" ")).mapToLong(Long::parseLong).summaryStatistics();
    return new SeedSpread((int) all.getCount(), all.getAverage(), all.getMin(), all.getMax());
  }

  @ParameterizedTest
  @CsvSource({
    "5 5 5, 5 5 5, NONE",
    "4 5 6, 4 5 6, WITHIN_SPREAD",
    "6 6 6, 5 5 5, HIGHER",
    "10 11 12, 20 25 30, LOWER",
    "21 22 23, 10 15 20, WITHIN_SPREAD",
    "10 20 20, 0 0 10, WITHIN_SPREAD",
    "90, 10, UNTESTED"
  })
  void aDifferenceCountsOnlyBeyondTheSpread(
      String one, String other, SeedSpread.Difference expected) {
    assertThat(of(one).against(of(other))).isEqualTo(expected);
  }
}
