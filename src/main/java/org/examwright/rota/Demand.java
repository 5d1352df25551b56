package org.examwright.rota;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.examwright.model.Duty;
import org.examwright.model.Exam;
import org.examwright.model.Interval;
import org.examwright.model.Invigilator;
import org.examwright.model.Opening;
import org.examwright.model.Party;
import org.examwright.model.Policies;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Sittings;
import org.examwright.model.Timetable;

/** The posts that a timetable needs filled, and which exams are whose own. */
final class Demand {
  private record Key(LocalDateTime start, String room) {}

  private final List<Post> posts = new ArrayList<>();
  private final Map<Key, Integer> positions = new HashMap<>();
  private final Map<String, Set<String>> ownExams = new HashMap<>();

  Demand(Problem problem, Timetable timetable) {
    // Two periods of a benchmark can start together, and then share a post.
    Map<Long, Map<String, List<Party>>> starts = new TreeMap<>();
    for (Opening opening : Sittings.of(problem, timetable).openings()) {
      if (opening.candidates() > 0) {
        starts
            .computeIfAbsent(opening.time().start(), start -> new LinkedHashMap<>())
            .computeIfAbsent(opening.room().id(), room -> new ArrayList<>())
            .addAll(opening.parties().stream().filter(party -> party.seats() > 0).toList());
      }
    }
    int reserves = problem.examDay().reserves();
    for (Map<String, List<Party>> rooms : starts.values()) {
      rooms.values().forEach(parties -> add(post(problem, parties)));
      if (reserves > 0) {
        Interval time = longest(rooms.values().stream().flatMap(List::stream).toList());
        add(new Post(time, null, List.of(), 0, reserves, 0));
      }
    }
    findOwnExams(problem);
  }

  private void add(Post post) {
    positions.put(new Key(post.start(), post.roomId()), posts.size());
    posts.add(post);
  }

  private static Post post(Problem problem, List<Party> parties) {
    Room room = parties.get(0).room();
    Policies.Staffing staffing = problem.policies().staffing(room.id());
    int candidates = parties.stream().mapToInt(Party::seats).sum();
    return new Post(
        longest(parties),
        room,
        parties.stream()
            .sorted((one, other) -> other.seats() - one.seats())
            .map(party -> party.exam().id())
            .distinct()
            .toList(),
        candidates,
        Math.max(staffing.duties(candidates), staffing.seniors()),
        staffing.seniors());
  }

  private static Interval longest(List<Party> parties) {
    int minutes = parties.stream().mapToInt(party -> party.time().minutes()).max().orElseThrow();
    return Interval.of(parties.get(0).time().startsAt(), minutes);
  }

  /** The exams' table may give its staff by id or by name. */
  private void findOwnExams(Problem problem) {
    Map<String, Set<String>> byStaff = new HashMap<>();
    for (Exam exam : problem.exams()) {
      for (String staff : exam.staff()) {
        byStaff.computeIfAbsent(folded(staff), name -> new HashSet<>()).add(exam.id());
      }
    }
    for (Invigilator person : problem.invigilators()) {
      Set<String> own = new HashSet<>();
      Stream.of(person.id(), person.name())
          .forEach(name -> own.addAll(byStaff.getOrDefault(folded(name), Set.of())));
      ownExams.put(person.id(), own);
    }
  }

  private static String folded(String name) {
    return name.strip().toLowerCase(Locale.ROOT);
  }

  /** In order of time and then of room, with each start's reserves after its rooms. */
  List<Post> posts() {
    return posts;
  }

  /** Its post's position in {@link #posts}, or -1 if it has nobody to watch. */
  int position(Duty duty) {
    return positions.getOrDefault(new Key(duty.start(), duty.room()), -1);
  }

  Set<String> examsOf(Invigilator person) {
    return ownExams.getOrDefault(person.id(), Set.of());
  }
}
