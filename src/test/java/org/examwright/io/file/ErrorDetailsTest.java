package org.examwright.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ErrorDetailsTest {
  @Test
  void saysWhereButNotWhatAbout() {
    Throwable cause = new NumberFormatException("s1 has 25% for dyslexia");

    assertThat(ErrorDetails.of(new IllegalStateException(cause)))
        .contains(
            "IllegalStateException",
            "Caused by: java.lang.NumberFormatException",
            "saysWhereButNotWhatAbout")
        .doesNotContain("dyslexia");
  }
}
