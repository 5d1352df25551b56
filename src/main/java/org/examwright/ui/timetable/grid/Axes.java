package org.examwright.ui.timetable.grid;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.examwright.model.Period;

/** Which period and room each row and column of the grid stands for. */
sealed interface Axes {
  int rows();

  int columns();

  /** Empty where a day has no period at that time. */
  Optional<GridPosition> at(int row, int column);

  int row(int period);

  /** Negative when the room is hidden, as {@link Arrays#binarySearch} has it. */
  int column(int period, int room);

  /** Periods down, and across them the rooms on show, by position. */
  final class ByRoom implements Axes {
    private final int periods;
    private final int[] rooms;

    ByRoom(int periods, int[] rooms) {
      this.periods = periods;
      this.rooms = rooms;
    }

    int room(int column) {
      return rooms[column];
    }

    /** With these rooms on show as well. */
    ByRoom and(int[] more) {
      return new ByRoom(
          periods,
          IntStream.concat(Arrays.stream(rooms), Arrays.stream(more))
              .distinct()
              .sorted()
              .toArray());
    }

    @Override
    public int rows() {
      return periods;
    }

    @Override
    public int columns() {
      return rooms.length;
    }

    @Override
    public Optional<GridPosition> at(int row, int column) {
      return Optional.of(new GridPosition(row, rooms[column], -1));
    }

    @Override
    public int row(int period) {
      return period;
    }

    @Override
    public int column(int period, int room) {
      return Arrays.binarySearch(rooms, room);
    }
  }

  /** Days across and start times down. Periods that start together get a row each. */
  final class ByDay implements Axes {
    private record Start(LocalTime time, int repeat) {}

    private final List<LocalDate> days;
    private final List<Start> starts;
    private final int[] rowOf;
    private final int[] columnOf;
    private final Map<Integer, Integer> periodAt = new HashMap<>();

    ByDay(List<Period> periods) {
      Map<LocalDateTime, Integer> seen = new HashMap<>();
      List<Start> own = new ArrayList<>();
      for (Period period : periods) {
        own.add(new Start(period.start(), seen.merge(period.startsAt(), 1, Integer::sum)));
      }
      days = periods.stream().map(Period::date).distinct().sorted().toList();
      starts =
          own.stream()
              .distinct()
              .sorted(Comparator.comparing(Start::time).thenComparingInt(Start::repeat))
              .toList();
      rowOf = own.stream().mapToInt(starts::indexOf).toArray();
      columnOf = periods.stream().map(Period::date).mapToInt(days::indexOf).toArray();
      for (int period = 0; period < periods.size(); period++) {
        periodAt.put(rowOf[period] * days.size() + columnOf[period], period);
      }
    }

    LocalDate day(int column) {
      return days.get(column);
    }

    LocalTime start(int row) {
      return starts.get(row).time();
    }

    @Override
    public int rows() {
      return starts.size();
    }

    @Override
    public int columns() {
      return days.size();
    }

    @Override
    public Optional<GridPosition> at(int row, int column) {
      return Optional.ofNullable(periodAt.get(row * days.size() + column))
          .map(period -> new GridPosition(period, GridPosition.ALL_ROOMS, -1));
    }

    @Override
    public int row(int period) {
      return rowOf[period];
    }

    @Override
    public int column(int period, int room) {
      return columnOf[period];
    }
  }
}
