package org.examwright.solver.state;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;

/** A copy of every exam's period and rooms. Only the one that {@link Best} keeps ever changes. */
public final class Snapshot {
  private final Instance instance;
  private final int[] periods;
  private final int[] roomCounts;
  private final int[] rooms;
  private final int[] seats;

  /** With nothing placed. */
  Snapshot(Instance instance) {
    this.instance = instance;
    periods = new int[instance.examCount()];
    Arrays.fill(periods, Units.NONE);
    roomCounts = new int[periods.length];
    rooms = new int[instance.partCount()];
    seats = new int[instance.partCount()];
  }

  /** One that will not change. */
  public Snapshot frozen() {
    Snapshot copy = new Snapshot(instance);
    System.arraycopy(periods, 0, copy.periods, 0, periods.length);
    System.arraycopy(roomCounts, 0, copy.roomCounts, 0, periods.length);
    System.arraycopy(rooms, 0, copy.rooms, 0, rooms.length);
    System.arraycopy(seats, 0, copy.seats, 0, seats.length);
    return copy;
  }

  void copy(int exam, Cells cells) {
    roomCounts[exam] = cells.roomCount(exam);
    periods[exam] = roomCounts[exam] == 0 ? Units.NONE : cells.period(exam);
    for (int i = 0; i < roomCounts[exam]; i++) {
      rooms[instance.firstPart(exam) + i] = cells.room(exam, i);
      seats[instance.firstPart(exam) + i] = cells.seats(exam, i);
    }
  }

  int period(int exam) {
    return periods[exam];
  }

  /** Gives an unseated exam the rooms that it has here. */
  void seat(int exam, Rooms target) {
    for (int part = instance.firstPart(exam);
        part < instance.firstPart(exam) + roomCounts[exam];
        part++) {
      target.take(exam, periods[exam], rooms[part], seats[part]);
    }
  }

  /** The share of the exams whose cost, or whose faults' remedy, depends on who sits where. */
  public double shareUncertain() {
    int exams = instance.problem().exams().size();
    return IntStream.range(0, exams).filter(this::isUncertain).count() / (double) exams;
  }

  private boolean isUncertain(int exam) {
    Parties parties = instance.parties();
    Units units = instance.units();
    int minutes = instance.problem().exams().get(exam).minutes();
    boolean clashesWithinUnit =
        units.size(units.of(exam)) > 1
            && Arrays.stream(instance.problem().enrolments().neighboursOf(exam))
                .anyMatch(other -> units.of(other) == units.of(exam));
    boolean unevenHalls = roomCounts[exam] > 1 && parties.get(exam).minutes() > minutes;
    return clashesWithinUnit
        || unevenHalls
        || parties.span(exam) > minutes
        || parties
            .of(exam)
            .anyMatch(
                party ->
                    parties.get(party).kind() == SeatingGroup.Kind.PINNED
                        || (roomCounts[party] > 1 && instance.journeys().apply()));
  }

  /** In the model's terms, with the start's pins. */
  public Timetable toTimetable() {
    Problem problem = instance.problem();
    Map<String, Placement> placements = new HashMap<>();
    for (int exam = 0; exam < problem.exams().size(); exam++) {
      if (periods[exam] != Units.NONE) {
        placements.put(
            problem.exams().get(exam).id(),
            instance
                .parties()
                .placement(exam, problem.periods().get(periods[exam]).id(), this::seatings));
      }
    }
    return new Timetable(placements, instance.start().pins());
  }

  private List<Seating> seatings(int exam) {
    return IntStream.range(instance.firstPart(exam), instance.firstPart(exam) + roomCounts[exam])
        .mapToObj(part -> new Seating(instance.rooms().id(rooms[part]), seats[part]))
        .toList();
  }
}
