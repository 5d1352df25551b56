package org.examwright.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * One paper and the students who sit it.
 *
 * @param id the institution's code
 * @param name the title, or empty
 * @param department the owner, or empty
 * @param students student ids; repeats are dropped
 * @param unnamedCandidates further candidates known only as a head count
 * @param maySplit whether it may take several rooms even though one would hold it
 */
public record Exam(
    String id,
    String name,
    String department,
    int minutes,
    List<String> students,
    int unnamedCandidates,
    boolean maySplit) {

  public Exam {
    Limits.requireId(id, "An exam");
    Limits.requireBetween(minutes, 0, Limits.MINUTES, "An exam's length in minutes");
    Limits.requireBetween(unnamedCandidates, 0, Limits.SEATS, "A head count");
    Set<String> distinct = new LinkedHashSet<>(students);
    students = List.copyOf(distinct.size() == students.size() ? students : distinct);
  }

  public static Exam of(String id, int minutes, List<String> students) {
    return new Exam(id, "", "", minutes, students, 0, false);
  }

  /** The seats that it needs. */
  public int size() {
    return students.size() + unnamedCandidates;
  }

  public Exam withId(String id) {
    return new Exam(id, name, department, minutes, students, unnamedCandidates, maySplit);
  }

  public Exam withName(String name) {
    return new Exam(id, name, department, minutes, students, unnamedCandidates, maySplit);
  }

  public Exam withDepartment(String department) {
    return new Exam(id, name, department, minutes, students, unnamedCandidates, maySplit);
  }

  public Exam withMinutes(int minutes) {
    return new Exam(id, name, department, minutes, students, unnamedCandidates, maySplit);
  }

  public Exam withStudents(List<String> students) {
    return new Exam(id, name, department, minutes, students, unnamedCandidates, maySplit);
  }

  public Exam withUnnamedCandidates(int count) {
    return new Exam(id, name, department, minutes, students, count, maySplit);
  }

  public Exam withMaySplit(boolean maySplit) {
    return new Exam(id, name, department, minutes, students, unnamedCandidates, maySplit);
  }
}
