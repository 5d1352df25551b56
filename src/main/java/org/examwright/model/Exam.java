package org.examwright.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One paper and the students who sit it.
 *
 * @param id the institution's code
 * @param name the title, or empty
 * @param department the owner, or empty
 * @param students student ids; repeats are dropped
 * @param unnamedCandidates further candidates known only as a head count
 * @param maySplit whether it may take several rooms even though one would hold it
 * @param needs what each of its rooms must offer, or {@link #NO_ROOM}
 * @param staff the people who must attend
 * @param sittings how many sittings, one after another, its candidates may be divided among
 * @param inGroups its candidates in {@link Group}s, whom a head count includes; a problem sets it
 */
public record Exam(
    String id,
    String name,
    String department,
    int minutes,
    List<String> students,
    int unnamedCandidates,
    boolean maySplit,
    List<String> needs,
    List<String> staff,
    int sittings,
    int inGroups) {
  /** The need of an online or take-home exam. */
  public static final String NO_ROOM = "no-room";

  public Exam {
    Limits.requireId(id, "An exam");
    Limits.requireBetween(minutes, 0, Limits.MINUTES, "An exam's length in minutes");
    Limits.requireBetween(unnamedCandidates, 0, Limits.SEATS, "A head count");
    Set<String> distinct = new LinkedHashSet<>(students);
    students = List.copyOf(distinct.size() == students.size() ? students : distinct);
    needs = Limits.words(needs);
    staff = Limits.words(staff);
    Limits.requireBetween(sittings, 1, 50, "The number of sittings");
  }

  public Exam(
      String id,
      String name,
      String department,
      int minutes,
      List<String> students,
      int unnamedCandidates,
      boolean maySplit) {
    this(
        id,
        name,
        department,
        minutes,
        students,
        unnamedCandidates,
        maySplit,
        List.of(),
        List.of(),
        1,
        0);
  }

  public static Exam of(String id, int minutes, List<String> students) {
    return new Exam(id, "", "", minutes, students, 0, false);
  }

  /** The number of its candidates. */
  public int size() {
    return students.size() + Math.max(unnamedCandidates, inGroups);
  }

  public boolean needsRoom() {
    return !needs.contains(NO_ROOM);
  }

  /** What the room must offer a candidate with these arrangements. */
  public List<String> needsOf(Arrangements own) {
    return own.needs().isEmpty()
        ? needs
        : Stream.concat(needs.stream(), own.needs().stream()).distinct().toList();
  }

  public Exam withId(String id) {
    return new Exam(
        id,
        name,
        department,
        minutes,
        students,
        unnamedCandidates,
        maySplit,
        needs,
        staff,
        sittings,
        inGroups);
  }

  public Exam withName(String name) {
    return new Exam(
        id,
        name,
        department,
        minutes,
        students,
        unnamedCandidates,
        maySplit,
        needs,
        staff,
        sittings,
        inGroups);
  }

  public Exam withDepartment(String department) {
    return new Exam(
        id,
        name,
        department,
        minutes,
        students,
        unnamedCandidates,
        maySplit,
        needs,
        staff,
        sittings,
        inGroups);
  }

  public Exam withMinutes(int minutes) {
    return new Exam(
        id,
        name,
        department,
        minutes,
        students,
        unnamedCandidates,
        maySplit,
        needs,
        staff,
        sittings,
        inGroups);
  }

  public Exam withStudents(List<String> students) {
    return new Exam(
        id,
        name,
        department,
        minutes,
        students,
        unnamedCandidates,
        maySplit,
        needs,
        staff,
        sittings,
        inGroups);
  }

  public Exam withUnnamedCandidates(int unnamedCandidates) {
    return new Exam(
        id,
        name,
        department,
        minutes,
        students,
        unnamedCandidates,
        maySplit,
        needs,
        staff,
        sittings,
        inGroups);
  }

  public Exam withMaySplit(boolean maySplit) {
    return new Exam(
        id,
        name,
        department,
        minutes,
        students,
        unnamedCandidates,
        maySplit,
        needs,
        staff,
        sittings,
        inGroups);
  }

  public Exam withNeeds(List<String> needs) {
    return new Exam(
        id,
        name,
        department,
        minutes,
        students,
        unnamedCandidates,
        maySplit,
        needs,
        staff,
        sittings,
        inGroups);
  }

  public Exam withStaff(List<String> staff) {
    return new Exam(
        id,
        name,
        department,
        minutes,
        students,
        unnamedCandidates,
        maySplit,
        needs,
        staff,
        sittings,
        inGroups);
  }

  public Exam withSittings(int sittings) {
    return new Exam(
        id,
        name,
        department,
        minutes,
        students,
        unnamedCandidates,
        maySplit,
        needs,
        staff,
        sittings,
        inGroups);
  }

  Exam withInGroups(int inGroups) {
    return new Exam(
        id,
        name,
        department,
        minutes,
        students,
        unnamedCandidates,
        maySplit,
        needs,
        staff,
        sittings,
        inGroups);
  }
}
