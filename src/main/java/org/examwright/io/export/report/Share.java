package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.List;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Seating;

/**
 * The part of an exam that sits in one room.
 *
 * @param students a run of the exam's students in {@link IdOrder}; any other seats are for
 *     candidates known only as a head count
 */
public record Share(PlacedExam sitting, Room room, int seats, List<String> students) {
  /**
   * Divides the exam's students among its rooms. Those for whom no seat is given are in no share.
   */
  public static List<Share> allOf(PlacedExam sitting, Problem problem) {
    List<String> students = sitting.exam().students().stream().sorted(IdOrder.NATURAL).toList();
    List<Share> shares = new ArrayList<>();
    int from = 0;
    for (Seating seating : sitting.placement().seatings()) {
      int to = Math.min(students.size(), from + seating.seats());
      shares.add(
          new Share(
              sitting, problem.room(seating.room()), seating.seats(), students.subList(from, to)));
      from = to;
    }
    return shares;
  }

  public Exam exam() {
    return sitting.exam();
  }

  public Period period() {
    return sitting.period();
  }

  public boolean isSplit() {
    return sitting.placement().seatings().size() > 1;
  }

  public String firstStudent() {
    return students.isEmpty() ? "" : students.get(0);
  }

  public String lastStudent() {
    return students.isEmpty() ? "" : students.get(students.size() - 1);
  }

  /** "S100 to S250", or empty if no student has an id. */
  public String range() {
    return students.size() < 2 ? firstStudent() : firstStudent() + " to " + lastStudent();
  }
}
