package org.examwright.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * When and where each candidate was told to sit. Change is measured from it.
 *
 * @param byExam every candidate of each exam that had a place, with or without a room and a seat
 */
public record Promises(Map<String, List<SeatList>> byExam) {
  public static final Promises NONE = new Promises(Map.of());

  public Promises {
    byExam = Collections.unmodifiableMap(new HashMap<>(byExam));
  }

  public static Promises of(Sittings sittings) {
    Map<String, List<SeatList>> byExam = new HashMap<>();
    for (Exam exam : sittings.problem().exams()) {
      List<Sitting> own = sittings.ofExam(exam.id());
      if (!own.isEmpty()) {
        byExam.put(exam.id(), SeatList.ofAll(own));
      }
    }
    return new Promises(byExam);
  }

  public List<SeatList> ofExam(String exam) {
    return byExam.getOrDefault(exam, List.of());
  }
}
