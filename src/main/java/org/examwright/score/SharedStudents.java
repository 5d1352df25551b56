package org.examwright.score;

import java.util.AbstractList;
import java.util.List;
import org.examwright.model.Enrolments;
import org.jspecify.annotations.Nullable;

/** The students who sit two exams, looked up only when someone asks who they are. */
final class SharedStudents extends AbstractList<String> {
  private final Enrolments enrolments;
  private final int exam;
  private final int other;
  private final int size;
  private volatile @Nullable List<String> ids;

  SharedStudents(Enrolments enrolments, int exam, int other, int size) {
    this.enrolments = enrolments;
    this.exam = exam;
    this.other = other;
    this.size = size;
  }

  @Override
  public String get(int index) {
    List<String> known = ids;
    if (known == null) {
      known = enrolments.sharedStudents(exam, other);
      ids = known;
    }
    return known.get(index);
  }

  @Override
  public int size() {
    return size;
  }
}
