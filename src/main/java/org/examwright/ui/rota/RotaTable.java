package org.examwright.ui.rota;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.examwright.model.Duty;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.rota.Hiring;
import org.examwright.rota.Post;
import org.examwright.rota.Rota;
import org.examwright.rota.RotaFault;
import org.examwright.ui.text.Texts;

/** A rota as people by starts, and the words for its parts. It never changes. */
final class RotaTable {
  static final RotaTable EMPTY = new RotaTable(Rota.of(Problem.EMPTY, Timetable.EMPTY));

  private record Cell(String person, LocalDateTime start) {}

  private final Rota rota;
  private final List<Hiring> hiring;
  private final NavigableMap<LocalDateTime, List<Post>> posts = new TreeMap<>();
  private final List<LocalDateTime> starts;
  private final Map<Cell, Duty> duties = new HashMap<>();
  private final Map<Duty, String> troubles = new HashMap<>();

  RotaTable(Rota rota) {
    this.rota = rota;
    hiring = rota.hiring();
    for (Post post : rota.posts()) {
      posts.computeIfAbsent(post.start(), start -> new ArrayList<>()).add(post);
    }
    for (Duty duty : rota.duties()) {
      // A duty whose exam has moved away keeps its column until the rota is mended.
      posts.putIfAbsent(duty.start(), List.of());
      duties.putIfAbsent(new Cell(duty.invigilator(), duty.start()), duty);
    }
    starts = List.copyOf(posts.keySet());
    for (RotaFault fault : rota.faults()) {
      fault.duties().forEach(duty -> troubles.putIfAbsent(duty, fault.message()));
    }
  }

  Rota rota() {
    return rota;
  }

  List<Hiring> hiring() {
    return hiring;
  }

  List<LocalDateTime> starts() {
    return starts;
  }

  /** Whether it holds more than the duties that were pinned beforehand. */
  boolean isSharedOut() {
    return rota.duties().stream().anyMatch(duty -> !duty.pinned())
        || (rota.isMade() && rota.filled() >= rota.needed());
  }

  /** Those whose id, name or department has the text, or who watch such a room or exam. */
  List<Invigilator> people(String find) {
    String wanted = find.strip().toLowerCase(Locale.ROOT);
    return rota.problem().invigilators().stream()
        .filter(
            person ->
                Stream.concat(
                        Stream.of(person.id(), person.name(), person.department()),
                        rota.dutiesOf(person).stream().flatMap(this::searchable))
                    .anyMatch(text -> text.toLowerCase(Locale.ROOT).contains(wanted)))
        .toList();
  }

  private Stream<String> searchable(Duty duty) {
    return Stream.concat(
        Stream.of(duty.room(), place(duty.room())),
        rota.postOf(duty).orElseThrow().exams().stream());
  }

  List<Post> postsAt(LocalDateTime start) {
    return posts.getOrDefault(start, List.of());
  }

  Optional<Duty> dutyOf(Invigilator person, LocalDateTime start) {
    return Optional.ofNullable(duties.get(new Cell(person.id(), start)));
  }

  Optional<String> troubleWith(Duty duty) {
    return Optional.ofNullable(troubles.get(duty));
  }

  /** For every post of that start. */
  boolean isAway(Invigilator person, LocalDateTime start) {
    return person
        .unavailable()
        .hits(start, postsAt(start).stream().mapToInt(Post::minutes).min().orElse(1));
  }

  int needed(LocalDateTime start) {
    return postsAt(start).stream().mapToInt(Post::needed).sum();
  }

  int lacking(LocalDateTime start) {
    return postsAt(start).stream().mapToInt(this::lacking).sum();
  }

  /** The people that it lacks, or the seniors if those are more. */
  int lacking(Post post) {
    List<Duty> own = rota.in(post);
    int seniors = (int) own.stream().filter(duty -> holder(duty).senior()).count();
    return Math.max(0, Math.max(post.needed() - own.size(), post.seniors() - seniors));
  }

  Invigilator holder(Duty duty) {
    return rota.problem().invigilator(duty.invigilator());
  }

  /** Those who could take the duty with no harm, the farthest below a fair load first. */
  List<Invigilator> freeFor(Duty duty) {
    return rota.problem().invigilators().stream()
        .filter(person -> dutyOf(person, duty.start()).isEmpty())
        .filter(person -> Reassignment.giving(this, duty, person).harms().isEmpty())
        .sorted(Comparator.comparingInt(person -> rota.minutes(person) - rota.fairMinutes(person)))
        .toList();
  }

  String place(String room) {
    return room.isEmpty() ? Texts.get("rota.reserve") : rota.problem().roomNames().brief(room);
  }

  String load(Invigilator person) {
    return Texts.get(
        "rota.load",
        Words.duration(rota.minutes(person)),
        Words.duration(rota.fairMinutes(person)));
  }

  String describe(Invigilator person, LocalDateTime start) {
    String doing =
        dutyOf(person, start)
            .map(this::describe)
            .orElse(Texts.get(isAway(person, start) ? "rota.tile.away" : "rota.tile.free"));
    return Texts.get("rota.tile.whole", person.label(), load(person), Words.moment(start), doing);
  }

  private String describe(Duty duty) {
    List<String> parts = new ArrayList<>(List.of(place(duty.room())));
    rota.postOf(duty)
        .ifPresent(
            post -> {
              parts.add(
                  Texts.get("rota.tile.until", Words.time(post.time().endsAt().toLocalTime())));
              if (!post.isReserve()) {
                parts.add(
                    Texts.get("rota.tile.watching", post.candidates(), Words.exams(post.exams())));
              }
            });
    if (duty.pinned()) {
      parts.add(Texts.get("rota.tile.pinned"));
    }
    return String.join(", ", parts) + troubleWith(duty).map(trouble -> ". " + trouble).orElse("");
  }

  String summary() {
    if (!isSharedOut()) {
      return hiring.stream()
          .max(Comparator.comparingInt(Hiring::atOnce))
          .map(
              peak ->
                  Texts.get(
                      rota.problem().invigilators().isEmpty()
                          ? "rota.summary.hire"
                          : "rota.summary.unmade",
                      peak.atOnce(),
                      Words.moment(peak.start()),
                      rota.needed(),
                      Math.round(hiring.stream().mapToLong(Hiring::minutes).sum() / 60.0),
                      rota.problem().invigilators().size()))
          .orElse("");
    }
    return rota.isSound()
        ? Texts.get(
            "rota.summary.sound",
            rota.filled(),
            rota.invigilatorDays(),
            Words.duration(rota.minutesFromFairLoad()),
            rota.problem().invigilators().stream()
                .max(
                    Comparator.comparingInt(
                        one -> Math.abs(rota.minutes(one) - rota.fairMinutes(one))))
                .map(Invigilator::label)
                .orElse(""))
        : Texts.get("rota.summary.faulty", rota.faults().size());
  }
}
