package org.examwright.model;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who sits where and when: every candidate of every placed exam. It never changes, and decides
 * nothing that the timetable stores.
 */
public final class Sittings {
  private static final Comparator<Interval> BY_TIME =
      Comparator.comparingLong(Interval::start).thenComparingLong(Interval::end);

  // The scorer, hardship and the figures ask one after another, and a large season's view is large.
  private static volatile WeakReference<Sittings> latest = new WeakReference<>(null);

  private record Start(String room, long minute, int period) {}

  private final Problem problem;
  private final Timetable timetable;
  private final List<List<Sitting>> byExam = new ArrayList<>();
  private final List<List<Party>> parties = new ArrayList<>();
  private final List<Opening> openings;
  private final Map<String, List<Opening>> byRoom = new HashMap<>();
  private final Lazy<List<List<Sitting>>> diaries = new Lazy<>();

  /**
   * @param before of the same problem; the exams that have not changed since keep its sittings
   */
  private Sittings(Problem problem, Timetable timetable, @Nullable Sittings before) {
    this.problem = problem;
    this.timetable = timetable;
    for (Exam exam : problem.exams()) {
      Placement placement = timetable.placements().get(exam.id());
      if (placement == null) {
        byExam.add(List.of());
        parties.add(List.of());
      } else if (before != null && timetable.agreesOn(exam.id(), before.timetable)) {
        byExam.add(before.byExam.get(byExam.size()));
        parties.add(before.parties.get(parties.size()));
      } else {
        ExamSittings own =
            new ExamSittings(
                problem,
                byExam.size(),
                placement,
                timetable.seats().getOrDefault(exam.id(), List.of()));
        List<Sitting> sittings = own.sittings();
        byExam.add(sittings);
        parties.add(own.parties(sittings));
      }
    }
    openings = findOpenings();
    openings.forEach(
        opening ->
            byRoom.computeIfAbsent(opening.room().id(), room -> new ArrayList<>()).add(opening));
  }

  /**
   * The timetable may name only the problem's periods and rooms: see {@link Timetable#fittedTo}.
   */
  public static Sittings of(Problem problem, Timetable timetable) {
    return of(problem, timetable, latest.get());
  }

  /** The same as {@link #of}, and quick for a timetable that differs from this one in few exams. */
  public Sittings updated(Problem nextProblem, Timetable next) {
    Sittings last = latest.get();
    return of(nextProblem, next, last != null && last.isOf(nextProblem, next) ? last : this);
  }

  @SuppressWarnings("ReferenceEquality")
  private static Sittings of(Problem problem, Timetable timetable, @Nullable Sittings known) {
    Sittings sittings =
        known != null && known.isOf(problem, timetable)
            ? known
            : new Sittings(
                problem, timetable, known != null && known.problem == problem ? known : null);
    if (latest.get() != sittings) {
      latest = new WeakReference<>(sittings);
    }
    return sittings;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isOf(Problem otherProblem, Timetable other) {
    return problem == otherProblem && timetable == other;
  }

  /** One exam's sittings as they would be if it were moved, without working out the others. */
  public static List<Sitting> ifMoved(
      Problem problem, Timetable timetable, String exam, Placement to) {
    List<SeatList> lists = timetable.seats().getOrDefault(exam, List.of());
    return new ExamSittings(problem, problem.examPosition(exam), to, lists).sittings();
  }

  private List<Opening> findOpenings() {
    Map<Start, List<Party>> together = new LinkedHashMap<>();
    for (List<Party> own : parties) {
      for (Party party : own) {
        Interval time = party.time();
        together
            .computeIfAbsent(
                new Start(party.room().id(), time.start(), problem.byClock() ? 0 : time.period()),
                start -> new ArrayList<>())
            .add(party);
      }
    }
    return together.values().stream()
        .map(this::opening)
        .sorted(
            Comparator.<Opening>comparingLong(opening -> opening.time().start())
                .thenComparingInt(opening -> problem.roomPosition(opening.room().id())))
        .toList();
  }

  private Opening opening(List<Party> own) {
    Party first = own.get(0);
    Period period = problem.period(timetable.placementOf(first.exam().id()).orElseThrow().period());
    int minutes =
        own.stream()
            .filter(party -> party.seats() > 0)
            .mapToInt(party -> party.time().minutes())
            .max()
            .orElse(first.time().minutes());
    return new Opening(first.room(), period, first.time().lasting(minutes), List.copyOf(own));
  }

  public Problem problem() {
    return problem;
  }

  public Timetable timetable() {
    return timetable;
  }

  /** Exam by exam. */
  public Stream<Sitting> all() {
    return byExam.stream().flatMap(List::stream);
  }

  /** In the order of {@link Problem#candidates}; empty if the exam is unplaced. */
  public List<Sitting> ofExam(String exam) {
    return byExam.get(problem.examPosition(exam));
  }

  /** The exam's halls, and then its other parties. */
  public List<Party> partiesOf(String exam) {
    return parties.get(problem.examPosition(exam));
  }

  /** In order of time, for a position in {@link Enrolments#students}. */
  public List<Sitting> ofStudent(int student) {
    return diaries.get(this::deal).get(student);
  }

  /** In order of time; empty for an id that sits nothing. */
  public List<Sitting> ofStudent(String student) {
    int position = problem.enrolments().studentPosition(student);
    return position < 0 ? List.of() : ofStudent(position);
  }

  private List<List<Sitting>> deal() {
    Enrolments enrolments = problem.enrolments();
    List<List<Sitting>> dealt = new ArrayList<>();
    enrolments.students().forEach(student -> dealt.add(new ArrayList<>()));
    for (int exam = 0; exam < byExam.size(); exam++) {
      int[] students = enrolments.inIdOrder(exam);
      for (int i = 0; i < Math.min(students.length, byExam.get(exam).size()); i++) {
        dealt.get(students[i]).add(byExam.get(exam).get(i));
      }
    }
    Comparator<Sitting> order = Comparator.comparing(Sitting::time, BY_TIME);
    dealt.forEach(diary -> diary.sort(order));
    dealt.replaceAll(Collections::unmodifiableList);
    return dealt;
  }

  /** In order of time, and then of room. An exam with no candidates can make an empty one. */
  public List<Opening> openings() {
    return openings;
  }

  /** In order of time. */
  public List<Opening> openingsIn(String room) {
    return Collections.unmodifiableList(byRoom.getOrDefault(room, List.of()));
  }

  /** The parties in the room as it opens: its own, and earlier ones that are not yet over. */
  public List<Party> presentAt(Opening opening) {
    Clock clock = problem.clock();
    List<Party> present = new ArrayList<>();
    for (Opening other : openingsIn(opening.room().id())) {
      if (clock.reaches(other.time(), opening.time())) {
        other.parties().stream()
            .filter(party -> clock.reaches(party.time(), opening.time()))
            .forEach(present::add);
      }
    }
    return present;
  }

  /** The invigilators that it needs. */
  public int dutiesNeeded(Opening opening) {
    return problem.policies().staffing(opening.room().id()).duties(opening.candidates());
  }
}
