package org.examwright.io.export.report;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.export.content.Wording;
import org.examwright.model.IdOrder;
import org.examwright.model.Invigilator;
import org.examwright.model.Opening;
import org.examwright.model.Room;
import org.examwright.model.Words;
import org.examwright.rota.Hiring;
import org.examwright.rota.Post;
import org.examwright.rota.Rota;
import org.examwright.rota.RotaFault;
import org.examwright.rota.RotaFault.Kind;
import org.jspecify.annotations.Nullable;

/** The part of the rota that a report covers, and what is wrong with it. */
final class DutyList {
  /** The faults that may keep someone who is named for a room from being there. */
  private static final Set<Kind> DOUBTS = Set.of(Kind.UNAVAILABLE, Kind.OWN_EXAM, Kind.TOO_CLOSE);

  /** A duty with its length. A reserve has no room. */
  record Watch(Invigilator person, LocalDateTime start, int minutes, @Nullable Opening opening) {
    LocalDateTime end() {
      return start.plusMinutes(minutes);
    }

    String place(Function<Room, String> name) {
      return opening == null ? "Reserve" : name.apply(opening.room());
    }
  }

  /** The room is empty for reserves. */
  private record Key(LocalDateTime start, String room) {
    static Key of(Opening opening) {
      return new Key(opening.start(), opening.room().id());
    }
  }

  private final Selection selection;
  private final Rota rota;
  private final List<Watch> watches = new ArrayList<>();
  private final Map<Key, List<Invigilator>> people = new HashMap<>();
  private final Map<Key, Integer> needed = new HashMap<>();
  private final List<RotaFault> faults = new ArrayList<>();
  private final Map<Key, List<RotaFault>> faultsByPost = new HashMap<>();

  DutyList(Selection selection) {
    this.selection = selection;
    rota = Rota.of(selection.problem(), selection.everyone().timetable());
    Map<Key, Opening> opened = new HashMap<>();
    selection.openings().forEach(opening -> opened.put(Key.of(opening), opening));
    for (Post post : rota.posts()) {
      Key key = new Key(post.start(), post.roomId());
      if (post.isReserve() ? selection.covers(post.start()) : opened.containsKey(key)) {
        List<Invigilator> team = team(post);
        people.put(key, team);
        needed.put(key, post.needed());
        team.forEach(
            person ->
                watches.add(new Watch(person, post.start(), post.minutes(), opened.get(key))));
      }
    }
    if (rota.isMade()) {
      rota.faults().forEach(this::keepIfCovered);
    }
  }

  private List<Invigilator> team(Post post) {
    return rota.in(post).stream()
        .map(duty -> selection.problem().invigilator(duty.invigilator()))
        .sorted(
            Comparator.comparing((Invigilator person) -> !person.senior())
                .thenComparing(Invigilator::id, IdOrder.NATURAL))
        .toList();
  }

  private void keepIfCovered(RotaFault fault) {
    List<Key> posts =
        Stream.concat(
                Stream.of(new Key(fault.start(), fault.room())),
                fault.duties().stream().map(duty -> new Key(duty.start(), duty.room())))
            .distinct()
            .filter(people::containsKey)
            .toList();
    posts.forEach(post -> faultsByPost.computeIfAbsent(post, key -> new ArrayList<>()).add(fault));
    if (!posts.isEmpty()
        || (fault.kind() == Kind.NO_CANDIDATES && selection.covers(fault.start()))) {
      faults.add(fault);
    }
  }

  /** In order of time and then of room. */
  List<Watch> watches() {
    return watches;
  }

  /** In order of id, without those who have no duty. */
  Map<String, List<Watch>> byPerson() {
    return watches.stream()
        .collect(
            Collectors.groupingBy(
                watch -> watch.person.id(),
                () -> new TreeMap<>(IdOrder.NATURAL),
                Collectors.toList()));
  }

  /** Seniors first. */
  List<Invigilator> in(Opening opening) {
    return people.getOrDefault(Key.of(opening), List.of());
  }

  List<Invigilator> reservesAt(LocalDateTime start) {
    return people.getOrDefault(new Key(start, ""), List.of());
  }

  /** As the rota counts them, so never fewer than the room's seniors. */
  int needed(Opening opening) {
    return needed.getOrDefault(Key.of(opening), 0);
  }

  /** The people to have at each start, whatever the report is limited to. */
  Map<LocalDateTime, Integer> toHire() {
    return rota.hiring().stream().collect(Collectors.toMap(Hiring::start, Hiring::atOnce));
  }

  /** "2 short", "lacks a senior", or empty. An empty room stands for the reserves. */
  String shortfall(LocalDateTime start, String room) {
    return Wording.joined(
        faultsByPost.getOrDefault(new Key(start, room), List.of()).stream()
            .filter(RotaFault::isShortfall)
            .map(fault -> fault.kind() == Kind.SHORT ? fault.count() + " short" : "lacks a senior")
            .toArray(String[]::new));
  }

  /** What the room's own invigilators must know. */
  List<String> warningsFor(Opening opening) {
    if (!hasRota()) {
      return warnings();
    }
    return faultsByPost.getOrDefault(Key.of(opening), List.of()).stream()
        .filter(fault -> fault.isShortfall() || DOUBTS.contains(fault.kind()))
        .map(RotaFault::message)
        .toList();
  }

  boolean hasRota() {
    return rota.isMade();
  }

  /** In order of time; none before a rota is made. */
  List<RotaFault> faults() {
    return faults;
  }

  List<String> warnings() {
    if (!hasRota()) {
      return selection.problem().invigilators().isEmpty()
          ? List.of()
          : List.of("There is no rota yet, so no invigilator is named");
    }
    List<String> warnings = new ArrayList<>();
    long stale = faults.stream().filter(fault -> fault.kind() == Kind.NO_CANDIDATES).count();
    if (stale > 0) {
      warnings.add(
          "The rota is older than the timetable: "
              + Words.count(stale, "duty is", "duties are")
              + " left out, having no candidates to watch. Mend the rota first");
    }
    Map<Boolean, Long> shortPosts =
        faults.stream()
            .filter(RotaFault::isShortfall)
            .map(fault -> new Key(fault.start(), fault.room()))
            .distinct()
            .collect(Collectors.partitioningBy(post -> post.room.isEmpty(), Collectors.counting()));
    long rooms = shortPosts.getOrDefault(false, 0L);
    if (rooms > 0) {
      warnings.add(
          Words.count(rooms, "opened room is", "opened rooms are") + " short of invigilators");
    }
    long starts = shortPosts.getOrDefault(true, 0L);
    if (starts > 0) {
      warnings.add(Words.count(starts, "start is", "starts are") + " short of reserves");
    }
    List<RotaFault> others =
        faults.stream()
            .filter(fault -> !fault.isShortfall() && fault.kind() != Kind.NO_CANDIDATES)
            .toList();
    if (!others.isEmpty()) {
      warnings.add(
          "The rota needs mending: "
              + others.get(0).message()
              + (others.size() > 1
                  ? " (and " + Words.count(others.size() - 1L, "more fault") + ")"
                  : ""));
    }
    return warnings;
  }

  static String name(Invigilator person) {
    return person.label() + (person.senior() ? " (senior)" : "");
  }
}
