package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Arrangements;
import org.examwright.model.Exam;
import org.examwright.model.IdOrder;
import org.examwright.model.Room;
import org.examwright.model.RoomNames;
import org.examwright.model.Sitting;
import org.examwright.model.Sittings;

/**
 * What anyone may know of where an exam is: its halls, and those of its planned sittings. It leaves
 * out the rooms of candidates seated apart, and second sittings, which would point to those
 * students.
 *
 * @param rooms in order of time
 * @param ranges for each of the rooms, "S1 to S50, S77"; all blank unless they help to find the
 *     room
 */
record PublicRooms(PlacedExam placed, List<ExamInRoom> rooms, List<String> ranges) {
  static final String OWN_TIMETABLE = "See your own timetable";

  /** Late enrolments break a room's ids into runs. More than these a room are no help. */
  private static final int MOST_RUNS = 4;

  private record Member(String student, int room) {}

  static PublicRooms of(PlacedExam placed, Sittings sittings) {
    List<ExamInRoom> rooms =
        ExamInRoom.of(sittings.partiesOf(placed.exam().id())).stream()
            .filter(part -> isPublic(part, placed))
            .sorted(Comparator.comparing(ExamInRoom::start))
            .toList();
    return new PublicRooms(placed, rooms, ranges(rooms));
  }

  private static boolean isPublic(ExamInRoom part, PlacedExam placed) {
    if (part.start().equals(placed.start())) {
      return placed.placement().rooms().contains(part.room().id());
    }
    return part.start().toLocalDate().equals(placed.period().date())
        && part.sittings().stream()
            .anyMatch(sitting -> !sitting.apart() && sitting.number() <= placed.exam().sittings());
  }

  private static List<String> ranges(List<ExamInRoom> rooms) {
    List<String> none = Collections.nCopies(rooms.size(), "");
    if (rooms.size() < 2) {
      return none;
    }
    List<Member> members = new ArrayList<>();
    for (int room = 0; room < rooms.size(); room++) {
      for (Sitting sitting : rooms.get(room).named()) {
        members.add(new Member(sitting.student(), room));
      }
    }
    members.sort(Comparator.comparing(Member::student, IdOrder.NATURAL));
    List<List<String>> runs =
        Stream.<List<String>>generate(ArrayList::new).limit(rooms.size()).toList();
    int from = 0;
    for (int to = 0; to < members.size(); to++) {
      Member last = members.get(to);
      if (to + 1 == members.size() || members.get(to + 1).room != last.room) {
        runs.get(last.room)
            .add((from == to ? "" : members.get(from).student + " to ") + last.student);
        from = to + 1;
      }
    }
    // One who was moved for the sake of an arrangement would stand out as a run of their own.
    boolean arranged =
        rooms.stream()
            .flatMap(part -> part.sittings().stream())
            .anyMatch(own -> !own.arrangements().equals(Arrangements.NONE));
    return runs.stream().anyMatch(own -> own.size() > (arranged ? 1 : MOST_RUNS))
        ? none
        : runs.stream().map(own -> String.join(", ", own)).toList();
  }

  /** Whether anyone may know of those candidates' room and start. */
  boolean shows(ExamInRoom part) {
    return isPublic(part, placed);
  }

  /** What stands in place of the rooms when there is none to show. */
  String instead() {
    Exam exam = placed.exam();
    if (!exam.needsRoom() || exam.size() == 0) {
      return RoomNames.NONE;
    }
    return placed.placement().bookings().isEmpty() ? Wording.NOT_ARRANGED : OWN_TIMETABLE;
  }

  /** The room's name, with its start if the exam has several. */
  String label(int room, Function<Room, String> name) {
    ExamInRoom part = rooms.get(room);
    boolean oneStart = rooms.stream().allMatch(other -> other.start().equals(placed.start()));
    return name.apply(part.room())
        + (oneStart ? "" : " at " + Wording.time(part.start().toLocalTime()));
  }

  /** A piece of text for each room, by its number. */
  String joined(IntFunction<String> text, String between) {
    return rooms.isEmpty()
        ? instead()
        : IntStream.range(0, rooms.size()).mapToObj(text).collect(Collectors.joining(between));
  }
}
