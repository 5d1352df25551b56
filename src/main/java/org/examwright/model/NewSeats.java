package org.examwright.model;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads off the seats just given to one exam's parties, each party's in the order it has them. */
final class NewSeats {
  private final List<Party> parties;
  private final List<@Nullable List<String>> seats;
  private final int[] read;
  private int party;

  /**
   * @param given a party's seats, or null if it keeps those that it has
   */
  NewSeats(List<Party> parties, Function<Party, @Nullable List<String>> given) {
    this.parties = parties;
    seats = parties.stream().map(given).toList();
    read = new int[parties.size()];
  }

  @SuppressWarnings("ReferenceEquality")
  String next(Sitting sitting) {
    for (int tried = 0; tried < read.length; tried++) {
      List<Sitting> own = parties.get(party).sittings();
      if (read[party] < own.size() && own.get(read[party]) == sitting) {
        List<String> given = seats.get(party);
        int row = read[party]++;
        return given == null ? sitting.seat() : given.get(row);
      }
      party = (party + 1) % read.length;
    }
    throw new IllegalArgumentException(sitting.candidate() + " is not next in any party");
  }
}
