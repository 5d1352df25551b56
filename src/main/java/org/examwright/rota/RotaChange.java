package org.examwright.rota;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.examwright.model.Duty;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two rotas: someone changes room, one person replaces another, or a duty is
 * new or gone.
 *
 * @param from null for a new duty
 * @param to null for one that is gone
 */
public record RotaChange(@Nullable Duty from, @Nullable Duty to) {
  /** In order of time. Pinning is no change. */
  public static List<RotaChange> between(List<Duty> before, List<Duty> after) {
    Set<Duty> gone = unpinned(before);
    Set<Duty> added = unpinned(after);
    gone.removeAll(added);
    added.removeAll(unpinned(before));
    List<RotaChange> changes = new ArrayList<>();
    pair(gone, added, duty -> new Duty(duty.invigilator(), duty.start(), "", false), changes);
    pair(gone, added, duty -> new Duty("", duty.start(), duty.room(), false), changes);
    gone.forEach(duty -> changes.add(new RotaChange(duty, null)));
    added.forEach(duty -> changes.add(new RotaChange(null, duty)));
    changes.sort(Comparator.comparing(change -> change.duty().start()));
    return changes;
  }

  private static Set<Duty> unpinned(List<Duty> duties) {
    Set<Duty> all = new LinkedHashSet<>();
    duties.forEach(duty -> all.add(duty.withPinned(false)));
    return all;
  }

  private static void pair(
      Set<Duty> gone, Set<Duty> added, Function<Duty, Duty> shared, List<RotaChange> changes) {
    Map<Duty, List<Duty>> waiting = new HashMap<>();
    added.forEach(
        duty -> waiting.computeIfAbsent(shared.apply(duty), key -> new ArrayList<>()).add(duty));
    for (Duty from : List.copyOf(gone)) {
      List<Duty> matches = waiting.get(shared.apply(from));
      if (matches != null && !matches.isEmpty()) {
        Duty to = matches.remove(0);
        gone.remove(from);
        added.remove(to);
        changes.add(new RotaChange(from, to));
      }
    }
  }

  /** The duty as it is now, or as it was if it is gone. */
  public Duty duty() {
    return Objects.requireNonNull(to == null ? from : to);
  }

  public String message(Rota rota) {
    String who = rota.who(duty());
    String where = rota.where(duty());
    if (from == null || to == null) {
      return who + (from == null ? " has a new duty " : " no longer has the duty ") + where;
    }
    return from.invigilator().equals(to.invigilator())
        ? who + " is now " + where + ", not in " + rota.place(from)
        : who + " replaces " + rota.who(from) + " " + where;
  }
}
