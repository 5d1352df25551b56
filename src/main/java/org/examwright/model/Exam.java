package org.examwright.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One exam code and the students who sit it.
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
 * @param paper the name of a question paper that it shares with other codes, or empty
 * @param notes for candidates, such as "Open book", or empty
 * @param invigilatorNotes for the cover of the room's pack alone, or empty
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
    int inGroups,
    String paper,
    String notes,
    String invigilatorNotes) {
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
    paper = paper.strip();
    notes = notes.strip();
    invigilatorNotes = invigilatorNotes.strip();
  }

  public Exam(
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
    this(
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
        inGroups,
        "",
        "",
        "");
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

  /**
   * What is equal for the codes of one question paper. It is the exam's own code where it names no
   * paper, so another exam can join it by giving that code.
   */
  public String paperKey() {
    return paper.isEmpty() ? id : paper;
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

  public Exam withId(String next) {
    return edited(fields -> fields.id = next);
  }

  public Exam withName(String next) {
    return edited(fields -> fields.name = next);
  }

  public Exam withDepartment(String next) {
    return edited(fields -> fields.department = next);
  }

  public Exam withMinutes(int next) {
    return edited(fields -> fields.minutes = next);
  }

  public Exam withStudents(List<String> next) {
    return edited(fields -> fields.students = next);
  }

  public Exam withUnnamedCandidates(int next) {
    return edited(fields -> fields.unnamedCandidates = next);
  }

  public Exam withMaySplit(boolean next) {
    return edited(fields -> fields.maySplit = next);
  }

  public Exam withNeeds(List<String> next) {
    return edited(fields -> fields.needs = next);
  }

  public Exam withStaff(List<String> next) {
    return edited(fields -> fields.staff = next);
  }

  public Exam withSittings(int next) {
    return edited(fields -> fields.sittings = next);
  }

  Exam withInGroups(int next) {
    return edited(fields -> fields.inGroups = next);
  }

  public Exam withPaper(String next) {
    return edited(fields -> fields.paper = next);
  }

  public Exam withNotes(String next) {
    return edited(fields -> fields.notes = next);
  }

  public Exam withInvigilatorNotes(String next) {
    return edited(fields -> fields.invigilatorNotes = next);
  }

  /** A copy of the components, to change before a new record is made of them. */
  private final class Fields {
    String id = Exam.this.id;
    String name = Exam.this.name;
    String department = Exam.this.department;
    int minutes = Exam.this.minutes;
    List<String> students = Exam.this.students;
    int unnamedCandidates = Exam.this.unnamedCandidates;
    boolean maySplit = Exam.this.maySplit;
    List<String> needs = Exam.this.needs;
    List<String> staff = Exam.this.staff;
    int sittings = Exam.this.sittings;
    int inGroups = Exam.this.inGroups;
    String paper = Exam.this.paper;
    String notes = Exam.this.notes;
    String invigilatorNotes = Exam.this.invigilatorNotes;
  }

  private Exam edited(Consumer<Fields> edit) {
    Fields next = new Fields();
    edit.accept(next);
    return new Exam(
        next.id,
        next.name,
        next.department,
        next.minutes,
        next.students,
        next.unnamedCandidates,
        next.maySplit,
        next.needs,
        next.staff,
        next.sittings,
        next.inGroups,
        next.paper,
        next.notes,
        next.invigilatorNotes);
  }
}
