package org.examwright.solver.state;

import java.util.List;

/**
 * Seats an exam over several rooms: as few as will do, and in one building where that costs no more
 * rooms.
 */
final class Splitter {
  private final Instance instance;
  private final Rooms rooms;
  private final Cells cells;
  private final List<int[]> sites;

  Splitter(Instance instance, Rooms rooms) {
    this.instance = instance;
    this.rooms = rooms;
    cells = rooms.cells();
    sites = instance.rooms().sites();
  }

  /** Changes nothing unless the total then stays within the ceiling. */
  boolean seat(int exam, int period, long ceiling) {
    int mark = rooms.mark();
    if (instance.need(exam).apart() && rooms.travel() == null) {
      // Buildings cost those seated apart nothing.
      boolean seated =
          fill(exam, period, instance.need(exam).suitable()) && rooms.total() <= ceiling;
      rooms.rollBack(seated ? rooms.mark() : mark);
      return seated;
    }
    int[] bestSite = null;
    long best = ceiling + 1;
    for (int[] site : sites) {
      if (fill(exam, period, site) && rooms.total() < best) {
        best = rooms.total();
        bestSite = site;
      }
      rooms.rollBack(mark);
    }
    return bestSite != null && fill(exam, period, bestSite);
  }

  /** Takes the emptiest rooms until the rest fits in one, and then the cheapest and tightest. */
  private boolean fill(int exam, int period, int[] site) {
    SeatNeed need = instance.need(exam);
    int left = need.seats();
    do {
      int chosen =
          cells.roomCount(exam) < need.mostRooms()
              ? nextRoom(exam, period, site, left)
              : Cells.NONE;
      if (chosen == Cells.NONE) {
        return false;
      }
      int seats = Math.min(left, rooms.space(exam, cells.cell(period, chosen), need.limit()));
      rooms.take(exam, period, chosen, seats);
      left -= seats;
    } while (left > 0);
    return true;
  }

  private int nextRoom(int exam, int period, int[] site, int left) {
    int chosen = Cells.NONE;
    int mostSeats = 0;
    long lowest = Costs.IMPOSSIBLE;
    for (int i = site.length - 1; i >= 0 && instance.rooms().seats(site[i]) >= mostSeats; i--) {
      int room = site[i];
      int cell = cells.cell(period, room);
      int limit = instance.need(exam).limit();
      if (Math.min(left, cells.free(cell, limit)) < Math.max(1, mostSeats)) {
        continue;
      }
      int seats = Math.min(left, rooms.space(exam, cell, limit));
      long price = rooms.plainPrice(exam, cell, Math.max(0, seats));
      boolean better = seats > mostSeats || (seats == mostSeats && seats > 0 && price <= lowest);
      if (better
          && price < Costs.FAULT
          && !cells.uses(exam, room)
          && isLawful(exam, period, room, seats)) {
        chosen = room;
        mostSeats = seats;
        lowest = price;
      }
    }
    return chosen;
  }

  private boolean isLawful(int exam, int period, int room, int seats) {
    // Until the last room is taken, an exam cannot have the same rooms as its partner: just keep to
    // the partner's.
    for (int other : instance.need(exam).roommates()) {
      if (other != exam && cells.roomCount(other) > 0) {
        return cells.uses(other, room);
      }
    }
    return (rooms.isPlain(exam, cells.cell(period, room)) && rooms.travel() == null)
        || rooms.price(exam, period, room, seats) < Costs.FAULT / 2;
  }
}
