package org.examwright.ui.rota;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.examwright.model.Duty;
import org.examwright.model.Invigilator;
import org.examwright.model.Words;
import org.examwright.rota.Post;
import org.examwright.rota.Rota;
import org.examwright.rota.RotaFault;
import org.examwright.ui.text.Texts;

/**
 * A change of duties by hand, worked out before it is made.
 *
 * @param harms the faults that it would bring
 */
record Reassignment(String name, List<Duty> gone, List<Duty> added, List<String> harms) {
  /** If the person has a duty at that start already, the two are swapped. */
  static Reassignment giving(RotaTable table, Duty duty, Invigilator person) {
    Invigilator giver = table.holder(duty);
    Optional<Duty> other = table.dutyOf(person, duty.start());
    return of(
        table,
        other.isPresent()
            ? Texts.get("rota.step.swap", giver.label(), person.label())
            : Texts.get("rota.step.give", giver.label(), person.label()),
        Stream.concat(Stream.of(duty), other.stream()).toList(),
        Stream.concat(
                Stream.of(heldBy(duty, person)), other.map(own -> heldBy(own, giver)).stream())
            .toList());
  }

  /** It is pinned, as the officer chose it. The person leaves any other room of that start. */
  static Reassignment sending(RotaTable table, Invigilator person, Post post) {
    return of(
        table,
        Texts.get("rota.step.send", person.label(), table.place(post.roomId())),
        table.dutyOf(person, post.start()).stream().toList(),
        List.of(post.dutyFor(person.id(), true)));
  }

  private static Duty heldBy(Duty duty, Invigilator person) {
    return new Duty(person.id(), duty.start(), duty.room(), duty.pinned());
  }

  private static Reassignment of(RotaTable table, String name, List<Duty> gone, List<Duty> added) {
    Rota rota = table.rota();
    List<String> harms = new ArrayList<>();
    for (Duty duty : added.stream().filter(each -> rota.postOf(each).isPresent()).toList()) {
      Invigilator person = table.holder(duty);
      List<Duty> own = new ArrayList<>(rota.dutiesOf(person));
      own.removeAll(gone);
      own.add(duty);
      rota.faultsOf(person, own).stream()
          .filter(fault -> fault.duties().contains(duty))
          .map(RotaFault::message)
          .forEach(harms::add);
    }
    for (Duty duty : gone) {
      rota.postOf(duty)
          .filter(post -> table.holder(duty).senior())
          .filter(
              post ->
                  seniors(table, rota.in(post), post) + seniors(table, added, post)
                      < post.seniors() + seniors(table, gone, post))
          .filter(post -> seniors(table, added, post) < seniors(table, gone, post))
          .map(post -> table.place(post.roomId()))
          .ifPresent(
              room -> harms.add(Texts.get("rota.no-senior", room, Words.moment(duty.start()))));
    }
    return new Reassignment(name, gone, added, harms);
  }

  private static long seniors(RotaTable table, List<Duty> duties, Post post) {
    return duties.stream()
        .filter(duty -> duty.room().equals(post.roomId()) && table.holder(duty).senior())
        .count();
  }

  /** What breaks a rule on purpose is pinned, so that mending leaves it. */
  List<Duty> appliedTo(List<Duty> duties) {
    List<Duty> next = new ArrayList<>(duties);
    next.removeAll(gone);
    added.forEach(duty -> next.add(duty.withPinned(duty.pinned() || !harms.isEmpty())));
    return next;
  }
}
