package org.examwright.io.sample;

import java.util.List;
import java.util.Optional;

/** The bundled samples, which {@link SeasonGenerator} made. */
public final class Samples {
  public static final Sample COLLEGE =
      new Sample("college", "College, January 2027", "72 exams, 900 students, 6 rooms, 7 days");
  public static final Sample UNIVERSITY =
      new Sample(
          "university", "University, May 2027", "480 exams, 7,500 students, 18 rooms, 12 days");

  private Samples() {}

  /** Smallest first. */
  public static List<Sample> all() {
    return List.of(COLLEGE, UNIVERSITY);
  }

  public static Optional<Sample> withKey(String key) {
    return all().stream().filter(sample -> sample.key().equals(key)).findFirst();
  }
}
