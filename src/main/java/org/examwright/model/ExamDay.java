package org.examwright.model;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How exams are run on the day. None of it bears on a timetable's score.
 *
 * @param zone where the clock's times hold, or null if the project has never said
 * @param spacing whether neighbours in a row are given different exams
 * @param reserves invigilators who stand by at each start
 */
public record ExamDay(@Nullable ZoneId zone, boolean spacing, int reserves, OwnStaff ownStaff) {
  public static final ExamDay DEFAULT = new ExamDay(null, true, 0, OwnStaff.MAY);

  /** Whether an exam's own staff watch it. */
  public enum OwnStaff {
    SHOULD,
    MAY,
    MAY_NOT
  }

  public ExamDay {
    Limits.requireBetween(reserves, 0, 1000, "The number of reserves");
  }

  /** The zones to choose from: the computer's own, and then those that are named after a place. */
  public static List<ZoneId> zones() {
    Stream<ZoneId> places =
        ZoneId.getAvailableZoneIds().stream()
            .filter(id -> id.matches("(?!Etc/|SystemV/).+/.+|UTC"))
            .sorted()
            .map(ZoneId::of);
    return Stream.concat(Stream.of(ZoneId.systemDefault()), places).distinct().toList();
  }

  public ExamDay withZone(@Nullable ZoneId next) {
    return new ExamDay(next, spacing, reserves, ownStaff);
  }
}
