package org.examwright.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RenamingTest {
  private final AtomicInteger tries = new AtomicInteger();

  private Renaming.Rename refused(int times) {
    return () -> {
      if (tries.incrementAndGet() <= times) {
        throw new AccessDeniedException("winter.json");
      }
    };
  }

  @Test
  void aFileThatIsHeldForAMomentIsStillReplaced() throws IOException {
    Renaming.persist(refused(2));
    assertThat(tries).hasValue(3);
  }

  @Test
  void oneThatStaysOpenElsewhereIsReportedAsSuch() {
    assertThatThrownBy(() -> Renaming.persist(refused(1000)))
        .isInstanceOfSatisfying(
            IOException.class,
            e ->
                assertThat(BadFileException.unwritable(Path.of("winter.json"), e))
                    .hasMessageContaining("another program"));
  }
}
