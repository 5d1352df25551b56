package org.examwright.rota;

import static org.assertj.core.api.Assertions.assertThat;
import static org.examwright.rota.Staffed.searched;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.examwright.RandomSeason;
import org.examwright.model.Duty;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;
import org.examwright.model.Settings;
import org.examwright.model.Timetable;

/** The search, held to the plain checker and to trying every rota. */
class RotaSearchTest {
  private static Rota made(Problem problem, Timetable timetable) {
    return searched(Rota.of(problem, timetable), Settings.Start.CONTINUE, 3000);
  }

  @Property(tries = 150, seed = "1")
  void breaksNoRuleAndLeavesNoGapThatAnyoneCouldFill(@ForAll long seed) {
    RandomSeason season = Staffed.random(seed, 1 + Math.floorMod(seed, 12));
    Rota rota = made(season.problem(), season.timetable());
    assertThat(rota.faults()).allMatch(RotaFault::isShortfall);
    for (Post post : rota.posts()) {
      if (rota.in(post).size() < post.needed()) {
        assertThat(season.problem().invigilators())
            .noneMatch(person -> canAdd(rota, person, rota.dutiesOf(person), post));
      }
    }
    assertThat(made(season.problem(), season.timetable()).duties()).isEqualTo(rota.duties());
    if (rota.isSound()) {
      assertThat(searched(rota).duties()).containsExactlyInAnyOrderElementsOf(rota.duties());
    }
  }

  @Property(tries = 150, seed = "2")
  void mendsAnyRotaAroundItsPins(@ForAll long seed) {
    RandomSeason season = Staffed.random(seed, 6);
    Rota empty = Rota.of(season.problem(), season.timetable());
    Random random = new Random(seed);
    List<Duty> wild = new ArrayList<>();
    for (Post post : empty.posts()) {
      RandomSeason.some(season.problem().invigilators(), random.nextInt(3), random)
          .forEach(person -> wild.add(post.dutyFor(person.id(), random.nextInt(4) == 0)));
    }
    Rota mended = searched(empty.with(wild), Settings.Start.CONTINUE, 3000);
    assertThat(mended.duties().stream().filter(Duty::pinned))
        .containsExactlyInAnyOrderElementsOf(wild.stream().filter(Duty::pinned).toList());
    assertThat(mended.faults())
        .filteredOn(fault -> !fault.isShortfall())
        .allMatch(
            fault -> !fault.duties().isEmpty() && fault.duties().stream().allMatch(Duty::pinned));
  }

  @Property(tries = 300, seed = "3")
  void findsASoundRotaWithTheFewestChangesWhereOneExists(@ForAll long seed) {
    RandomSeason season = Staffed.random(seed, 4);
    Timetable few = season.timetable().without(season.exams().stream().skip(5).toList());
    Rota first = made(season.problem(), few);
    if (first.needed() > 7) {
      return;
    }
    assertThat(first.isSound())
        .isEqualTo(fewestNew(first.with(List.of()), new ArrayList<>(), 0) < 99);
    Problem ill = Staffed.absent(season.problem(), "T" + (seed & 3), (seed & 4) == 0 ? "am" : "pm");
    Rota old = Rota.of(ill, few.withDuties(first.duties()));
    int fewest = fewestNew(old, new ArrayList<>(), 0);
    Rota mended = searched(old, Settings.Start.CONTINUE, 5000);
    assertThat(mended.isSound()).isEqualTo(fewest < 99);
    if (mended.isSound()) {
      assertThat(mended.duties().stream().filter(duty -> !old.duties().contains(duty)))
          .hasSize(fewest);
    }
  }

  /** Over every sound rota that begins with these duties; 99 if there is none. */
  private static int fewestNew(Rota old, List<Duty> chosen, int position) {
    if (position == old.posts().size()) {
      return old.with(chosen).isSound()
          ? (int) chosen.stream().filter(duty -> !old.duties().contains(duty)).count()
          : 99;
    }
    Post post = old.posts().get(position);
    long there =
        chosen.stream()
            .filter(duty -> duty.equals(post.dutyFor(duty.invigilator(), false)))
            .count();
    if (there == post.needed()) {
      return fewestNew(old, chosen, position + 1);
    }
    int fewest = 99;
    for (Invigilator person : old.problem().invigilators()) {
      List<Duty> own =
          chosen.stream().filter(duty -> duty.invigilator().equals(person.id())).toList();
      if (canAdd(old, person, own, post)) {
        chosen.add(post.dutyFor(person.id(), false));
        fewest = Math.min(fewest, fewestNew(old, chosen, position));
        chosen.remove(chosen.size() - 1);
      }
    }
    return fewest;
  }

  private static boolean canAdd(Rota rota, Invigilator person, List<Duty> own, Post post) {
    List<Duty> more = new ArrayList<>(own);
    more.add(post.dutyFor(person.id(), false));
    return rota.faultsOf(person, more).isEmpty();
  }
}
