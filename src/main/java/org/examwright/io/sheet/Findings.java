package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The evidence that has been found for one column or one reading. */
final class Findings {
  private final List<Evidence> found = new ArrayList<>();

  Findings add(Evidence evidence) {
    return note(evidence, true);
  }

  Findings note(Evidence evidence, boolean holds) {
    if (holds) {
      found.add(evidence);
    }
    return this;
  }

  Findings addAll(Findings more) {
    found.addAll(more.found);
    return this;
  }

  boolean has(Evidence evidence) {
    return found.contains(evidence);
  }

  int weight() {
    return found.stream().mapToInt(evidence -> evidence.weight).sum();
  }

  Optional<String> objection(Evidence.Objection kind) {
    return found.stream()
        .filter(evidence -> evidence.objection == kind)
        .map(evidence -> evidence.reason)
        .findFirst();
  }

  @Override
  public String toString() {
    return weight() + " " + found;
  }
}
