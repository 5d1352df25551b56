package org.examwright.io.export.report;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Duty;
import org.examwright.model.IdOrder;
import org.examwright.model.Invigilator;
import org.examwright.model.Opening;
import org.examwright.model.Room;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/** The stored rota, matched to the rooms that are opened today. */
final class DutyList {
  /**
   * A duty with its length. A reserve has no room, and stands by until every room of that start is
   * empty.
   */
  record Watch(Invigilator person, LocalDateTime start, int minutes, @Nullable Opening opening) {
    LocalDateTime end() {
      return start.plusMinutes(minutes);
    }

    String place(Function<Room, String> name) {
      return opening == null ? "Reserve" : name.apply(opening.room());
    }
  }

  private record Post(LocalDateTime start, String room) {}

  private final Selection selection;
  private final List<Watch> watches = new ArrayList<>();
  private final Map<Post, List<Invigilator>> people = new HashMap<>();
  private int stale;

  DutyList(Selection selection) {
    this.selection = selection;
    Map<Post, Opening> opened = new HashMap<>();
    Map<LocalDateTime, Integer> longest = new HashMap<>();
    for (Opening opening : selection.whole().openings()) {
      opened.put(new Post(opening.start(), opening.room().id()), opening);
      longest.merge(opening.start(), opening.time().minutes(), Math::max);
    }
    for (Duty duty : selection.everyone().timetable().duties()) {
      Post post = new Post(duty.start(), duty.room());
      Opening opening = opened.get(post);
      boolean stands = duty.isReserve() ? longest.containsKey(duty.start()) : opening != null;
      if (!stands || !selection.problem().hasInvigilator(duty.invigilator())) {
        stale++;
      } else if (opening == null ? selection.covers(duty.start()) : selection.covers(opening)) {
        int minutes =
            opening == null ? longest.getOrDefault(duty.start(), 0) : opening.time().minutes();
        watches.add(
            new Watch(
                selection.problem().invigilator(duty.invigilator()),
                duty.start(),
                minutes,
                opening));
      }
    }
    watches.sort(
        Comparator.comparing(Watch::start)
            .thenComparingInt(
                watch ->
                    watch.opening == null
                        ? Integer.MAX_VALUE
                        : selection.problem().roomPosition(watch.opening.room().id()))
            .thenComparing(watch -> !watch.person.senior())
            .thenComparing(watch -> watch.person.id(), IdOrder.NATURAL));
    for (Watch watch : watches) {
      Post post = new Post(watch.start, watch.opening == null ? "" : watch.opening.room().id());
      people.computeIfAbsent(post, key -> new ArrayList<>()).add(watch.person);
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
    return people.getOrDefault(new Post(opening.start(), opening.room().id()), List.of());
  }

  List<Invigilator> reservesAt(LocalDateTime start) {
    return people.getOrDefault(new Post(start, ""), List.of());
  }

  int needed(Opening opening) {
    return selection.everyone().dutiesNeeded(opening);
  }

  /** "2 short", "no senior", or empty. */
  String shortfall(Opening opening) {
    int missing = needed(opening) - in(opening).size();
    long seniors =
        selection.problem().policies().staffing(opening.room().id()).seniors()
            - in(opening).stream().filter(Invigilator::senior).count();
    return Wording.joined(
        missing > 0 ? missing + " short" : "", seniors > 0 ? "lacks a senior" : "");
  }

  boolean hasRota() {
    return !selection.everyone().timetable().duties().isEmpty();
  }

  List<String> warnings() {
    if (!hasRota()) {
      return selection.problem().invigilators().isEmpty()
          ? List.of()
          : List.of("There is no rota yet, so no invigilator is named");
    }
    List<String> warnings = new ArrayList<>();
    if (stale > 0) {
      warnings.add(
          "The rota is older than the timetable: "
              + Words.count(stale, "duty is", "duties are")
              + " left out, having no candidates to watch. Mend the rota first");
    }
    long rooms =
        selection.openings().stream().filter(opening -> !shortfall(opening).isEmpty()).count();
    if (rooms > 0) {
      warnings.add(
          Words.count(rooms, "opened room is", "opened rooms are") + " short of invigilators");
    }
    return warnings;
  }

  static String name(Invigilator person) {
    return person.label() + (person.senior() ? " (senior)" : "");
  }
}
