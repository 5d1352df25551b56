package org.examwright.rota;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.examwright.model.Duty;
import org.examwright.model.ExamDay;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.rota.RotaFault.Kind;

/** A timetable's stored duties, held against the rooms that it opens now. It never changes. */
public final class Rota {
  private final Problem problem;
  private final Demand demand;
  private final List<Duty> duties;
  private final List<List<Duty>> byPost = new ArrayList<>();
  private final Map<String, List<Duty>> byPerson = new HashMap<>();
  private final List<RotaFault> faults = new ArrayList<>();
  private final double fullLoad;

  private Rota(Problem problem, Demand demand, List<Duty> stored) {
    this.problem = problem;
    this.demand = demand;
    duties =
        stored.stream()
            .filter(duty -> problem.hasInvigilator(duty.invigilator()))
            .sorted(Comparator.comparing(Duty::start))
            .toList();
    posts().forEach(post -> byPost.add(new ArrayList<>()));
    for (Duty duty : duties) {
      int position = demand.position(duty);
      if (position < 0) {
        faults.add(RotaFault.of(Kind.NO_CANDIDATES, List.of(duty), idle(duty)));
      } else {
        byPost.get(position).add(duty);
        byPerson.computeIfAbsent(duty.invigilator(), id -> new ArrayList<>()).add(duty);
      }
    }
    List<Invigilator> people = problem.invigilators();
    double shares = people.stream().mapToDouble(Invigilator::share).sum();
    fullLoad = shares == 0 ? 0 : people.stream().mapToLong(this::minutes).sum() / shares;
    posts().forEach(this::checkNumbers);
    people.forEach(person -> faults.addAll(faultsOf(person, dutiesOf(person))));
    faults.removeIf(fault -> problem.isPast(fault.start()));
    faults.sort(Comparator.comparing(RotaFault::start));
  }

  /** The timetable must fit the problem. */
  public static Rota of(Problem problem, Timetable timetable) {
    return new Rota(problem, new Demand(problem, timetable), timetable.duties());
  }

  /** Other duties for the same timetable. */
  public Rota with(List<Duty> others) {
    return new Rota(problem, demand, others);
  }

  public Problem problem() {
    return problem;
  }

  Demand demand() {
    return demand;
  }

  /** In order of time and then of room, with each start's reserves after its rooms. */
  public List<Post> posts() {
    return Collections.unmodifiableList(demand.posts());
  }

  /** In order of time, with any that no longer have a post. */
  public List<Duty> duties() {
    return duties;
  }

  /** Empty if its room is no longer opened then. */
  public Optional<Post> postOf(Duty duty) {
    int position = demand.position(duty);
    return position < 0 ? Optional.empty() : Optional.of(demand.posts().get(position));
  }

  public List<Duty> in(Post post) {
    return Collections.unmodifiableList(byPost.get(demand.position(post.dutyFor("", false))));
  }

  /** Those that have a post, in order of time. */
  public List<Duty> dutiesOf(Invigilator person) {
    return Collections.unmodifiableList(byPerson.getOrDefault(person.id(), List.of()));
  }

  /** Time in reserve counts in full. */
  public int minutes(Invigilator person) {
    return dutiesOf(person).stream().mapToInt(duty -> postOf(duty).orElseThrow().minutes()).sum();
  }

  /** Their share of all the minutes in the rota. */
  public int fairMinutes(Invigilator person) {
    return (int) Math.rint(fullLoad * person.share());
  }

  /** Of the person who is farthest from theirs. */
  public int minutesFromFairLoad() {
    return problem.invigilators().stream()
        .mapToInt(person -> Math.abs(minutes(person) - fairMinutes(person)))
        .max()
        .orElse(0);
  }

  /** The duties that have a post, reserves included. */
  public int filled() {
    return byPost.stream().mapToInt(List::size).sum();
  }

  public int needed() {
    return posts().stream().mapToInt(Post::needed).sum();
  }

  /** The dates on which each person comes in, added up. */
  public long invigilatorDays() {
    return byPerson.values().stream()
        .mapToLong(own -> own.stream().map(duty -> duty.start().toLocalDate()).distinct().count())
        .sum();
  }

  /** For each start, in order of time. It needs no list of people. */
  public List<Hiring> hiring() {
    return Hiring.of(posts(), problem.policies().minutes(RuleKind.INVIGILATOR_BREAK));
  }

  /** Whether anyone has been given a duty. */
  public boolean isMade() {
    return !duties.isEmpty();
  }

  public boolean isSound() {
    return faults.isEmpty();
  }

  /** In order of time. Before a rota is made, every post is short. */
  public List<RotaFault> faults() {
    return Collections.unmodifiableList(faults);
  }

  /** What to tell anyone who is about to rely on it; empty if it is sound, or was never made. */
  public Optional<String> warning() {
    return isMade() && !isSound()
        ? Optional.of(
            "The rota does not fit the timetable: it has "
                + Words.count(faults.size(), "fault")
                + ". Mend it before it is used")
        : Optional.empty();
  }

  /** "in Hall A on Mon 11 Jan at 09:00", or "in reserve on Mon 11 Jan at 09:00". */
  String where(Duty duty) {
    return "in " + place(duty) + " on " + Words.moment(duty.start());
  }

  String who(Duty duty) {
    return Words.embedded(problem.invigilator(duty.invigilator()).label());
  }

  String place(Duty duty) {
    return duty.isReserve() ? "reserve" : problem.roomNames().brief(duty.room());
  }

  private String idle(Duty duty) {
    return who(duty)
        + " has a duty "
        + where(duty)
        + (duty.isReserve() ? ", when no reserve is needed" : ", where no exam is held");
  }

  private void checkNumbers(Post post) {
    List<Duty> own = in(post);
    String where = where(post.dutyFor("", false));
    int lacking = post.needed() - own.size();
    if (lacking > 0) {
      String of = lacking + " of " + Words.count(post.needed(), "invigilator");
      add(Kind.SHORT, post, List.of(), lacking, "Short of " + of + " " + where);
    }
    long seniors =
        own.stream().filter(duty -> problem.invigilator(duty.invigilator()).senior()).count();
    int seniorsLacking = post.seniors() - (int) seniors;
    if (seniorsLacking > 0) {
      String of = Words.count(seniorsLacking, "senior");
      add(Kind.SHORT_OF_SENIORS, post, List.of(), seniorsLacking, "Short of " + of + " " + where);
    }
    // The officer may pin more people than the rules ask for, and seniors come on top of those.
    List<Duty> loose = own.stream().filter(duty -> !duty.pinned()).toList();
    long spareSeniors = Math.max(0, seniors - post.seniors());
    long looseSeniors =
        loose.stream().filter(duty -> problem.invigilator(duty.invigilator()).senior()).count();
    int surplus =
        (int)
            Math.min(-lacking, loose.size() - looseSeniors + Math.min(looseSeniors, spareSeniors));
    if (surplus > 0) {
      String many = Words.count(surplus, "invigilator");
      add(Kind.SURPLUS, post, List.of(), surplus, many + " more than needed " + where);
    }
  }

  private void add(Kind kind, Post post, List<Duty> at, int count, String message) {
    faults.add(new RotaFault(kind, post.start(), post.roomId(), at, count, message));
  }

  /** What would be wrong if the person had just these duties, each of which must have a post. */
  public List<RotaFault> faultsOf(Invigilator person, List<Duty> given) {
    List<Duty> own = given.stream().sorted(Comparator.comparing(Duty::start)).toList();
    List<Post> posts = own.stream().map(duty -> postOf(duty).orElseThrow()).toList();
    List<RotaFault> found = new ArrayList<>();
    String who = Words.embedded(person.label());
    for (int at = 0; at < own.size(); at++) {
      Duty duty = own.get(at);
      Post post = posts.get(at);
      if (person.unavailable().hits(post.start(), post.minutes())) {
        String message = who + " is unavailable for the duty " + where(duty);
        found.add(RotaFault.of(Kind.UNAVAILABLE, List.of(duty), message));
      }
      if (problem.examDay().ownStaff() == ExamDay.OwnStaff.MAY_NOT
          && !Collections.disjoint(demand.examsOf(person), post.exams())) {
        String message = who + " may not watch their own exam " + where(duty);
        found.add(RotaFault.of(Kind.OWN_EXAM, List.of(duty), message));
      }
      for (int before = 0; before < at; before++) {
        Duty earlier = own.get(before);
        String trouble = trouble(posts.get(before), post);
        if (!trouble.isEmpty()) {
          String message = who + trouble + where(earlier) + " and " + where(duty);
          found.add(RotaFault.of(Kind.TOO_CLOSE, List.of(earlier, duty), message));
        }
      }
    }
    Integer most = person.maxDuties();
    if (most != null && own.size() > most) {
      String has = Words.count(own.size(), "duty", "duties");
      found.add(
          RotaFault.of(Kind.TOO_MANY_DUTIES, own, who + " has " + has + ", but may have " + most));
    }
    return found;
  }

  private String trouble(Post first, Post second) {
    long gap = second.time().start() - first.time().end();
    if (gap < 0) {
      return " has two duties at once: ";
    }
    if (gap < problem.policies().minutes(RuleKind.INVIGILATOR_BREAK)) {
      return " has too short a break between the duties ";
    }
    return first.isFarFrom(second) && gap < problem.policies().minutes(RuleKind.TRAVEL)
        ? " has too little time to travel between the duties "
        : "";
  }
}
