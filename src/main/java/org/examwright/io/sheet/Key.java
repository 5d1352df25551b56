package org.examwright.io.sheet;

import java.util.List;
import java.util.Map;

/**
 * Values that could be those of a field that a role cannot do without.
 *
 * @param uses the field that this gives each of its columns
 */
record Key(Field field, Column values, Map<Integer, Field> uses, Findings findings) {
  /** One that no column has. */
  static Key none(Field field, Findings findings) {
    return new Key(field, Column.of(List.of()), Map.of(), findings);
  }

  Key with(Findings more) {
    return new Key(field, values, uses, more.addAll(findings));
  }
}
