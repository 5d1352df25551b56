package org.examwright.io.export.report;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Opening;
import org.examwright.model.Party;
import org.examwright.model.Room;
import org.examwright.model.Sitting;

/**
 * Those of one exam who start together in one room, whatever their provisions.
 *
 * @param sittings in order of id
 */
record ExamInRoom(Exam exam, Room room, LocalDateTime start, int seats, List<Sitting> sittings) {
  private record Key(String exam, String room, long start) {}

  /** In the order of their first parties. */
  static List<ExamInRoom> of(List<Party> parties) {
    return parties.stream()
        .collect(
            Collectors.groupingBy(
                party -> new Key(party.exam().id(), party.room().id(), party.time().start()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(ExamInRoom::joining)
        .toList();
  }

  /** In order of code. */
  static List<ExamInRoom> in(Opening opening) {
    return of(opening.parties()).stream()
        .sorted(Comparator.comparing(part -> part.exam.id(), IdOrder.NATURAL))
        .toList();
  }

  private static ExamInRoom joining(List<Party> parties) {
    Party first = parties.get(0);
    return new ExamInRoom(
        first.exam(),
        first.room(),
        first.time().startsAt(),
        parties.stream().mapToInt(Party::seats).sum(),
        parties.size() == 1
            ? first.sittings()
            : parties.stream()
                .flatMap(party -> party.sittings().stream())
                .sorted(Comparator.comparing(Sitting::candidate, IdOrder.NATURAL))
                .toList());
  }

  /** Without those who are known only by a count. */
  List<Sitting> named() {
    return sittings.stream().filter(Sitting::named).toList();
  }

  /** For a candidate with no extra time. */
  LocalDateTime usualEnd() {
    return start.plusMinutes(exam.minutes());
  }

  /** When its last candidate finishes. */
  LocalDateTime lastEnd() {
    return sittings.stream().map(Sitting::end).max(Comparator.naturalOrder()).orElse(usualEnd());
  }
}
