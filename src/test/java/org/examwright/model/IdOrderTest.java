package org.examwright.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IdOrderTest {
  @Test
  void ordersNumbersByValueAndLettersWithoutCase() {
    List<String> ordered =
        List.of("", "007", "7", "10", "99999999999999999999", "A", "a", "a2", "A10", "a10b", "B1");
    List<String> shuffled = new ArrayList<>(ordered);
    Collections.shuffle(shuffled, new Random(1));
    shuffled.sort(IdOrder.NATURAL);
    assertThat(shuffled).isEqualTo(ordered);
  }
}
