package org.examwright.rota;

import static org.assertj.core.api.Assertions.assertThat;
import static org.examwright.rota.Staffed.absent;
import static org.examwright.rota.Staffed.people;
import static org.examwright.rota.Staffed.searched;
import static org.examwright.rota.Staffed.with;

import java.text.Bidi;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.SmallSeason;
import org.examwright.model.Duty;
import org.examwright.model.ExamDay;
import org.examwright.model.ExamDay.OwnStaff;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Settings;
import org.examwright.model.When;
import org.examwright.rota.RotaFault.Kind;
import org.junit.jupiter.api.Test;

class RotaTest {
  private static final Problem FOUR =
      SmallSeason.of("A 1 2 3", "B 4", "C 5", "D 6").withInvigilators(people("ann", "bob", "Cy"));

  /** Each duty is a person, a period and a room, such as "ann 0H", with "!" if it is pinned. */
  private static Rota rota(Problem problem, String places, String... duties) {
    return Rota.of(
        problem,
        SmallSeason.placing(problem, places)
            .withDuties(Stream.of(duties).map(RotaTest::duty).toList()));
  }

  private static Duty duty(String text) {
    String[] words = text.split(" ");
    return new Duty(
        words[0],
        FOUR.period(words[1].substring(0, 1)).startsAt(),
        words[1].substring(1).replace("!", ""),
        text.endsWith("!"));
  }

  private static List<Kind> kinds(Rota rota) {
    return rota.faults().stream().map(RotaFault::kind).toList();
  }

  private static List<String> changes(Rota before, Rota after) {
    return RotaChange.between(before.duties(), after.duties()).stream()
        .map(change -> change.message(after).replaceAll(" on \\w+ .* at [\\d:]+", ""))
        .toList();
  }

  private static Problem ownedByAnn(OwnStaff setting) {
    return FOUR.withExams(
            FOUR.exams().stream()
                .map(exam -> exam.id().equals("B") ? exam.withStaff(List.of("ANN")) : exam)
                .toList())
        .withExamDay(new ExamDay(null, true, 0, setting));
  }

  @Test
  void aSentenceThatStartsWithAHebrewNameStillReadsFromTheLeft() {
    Problem problem = FOUR.withInvigilators(people("דוד"));
    Rota rota = rota(problem, "0H 0X - -", "דוד 0H", "דוד 0X");
    assertThat(changes(rota.with(List.of()), rota))
        .hasSize(2)
        .allMatch(text -> new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight());
    assertThat(rota.faults().get(0).message()).startsWith("\u200Eדוד\u200E has two duties");
  }

  @Test
  void findsEachKindOfFault() {
    assertThat(kinds(rota(FOUR, "0H 1H - -", "ann 0H", "ann 1H"))).isEmpty();
    assertThat(kinds(rota(FOUR, "0H 1H - -", "ann 0H", "ann 2H")))
        .containsExactly(Kind.SHORT, Kind.NO_CANDIDATES);
    assertThat(kinds(rota(FOUR, "0H 0X - -", "ann 0H", "ann 0X"))).containsExactly(Kind.TOO_CLOSE);
    assertThat(kinds(rota(FOUR, "0H - - -", "ann 0H", "bob 0H"))).containsExactly(Kind.SURPLUS);
    assertThat(kinds(rota(FOUR, "0H - - -", "ann 0H!", "bob 0H!"))).isEmpty();
    assertThat(kinds(rota(with(FOUR, RuleKind.SENIORS_PER_ROOM, 1), "0H - - -", "ann 0H")))
        .containsExactly(Kind.SHORT_OF_SENIORS);
    assertThat(kinds(rota(absent(FOUR, "ann", "09:59-11:00"), "0H - - -", "ann 0H")))
        .containsExactly(Kind.UNAVAILABLE);
    assertThat(kinds(rota(ownedByAnn(OwnStaff.MAY_NOT), "- 0H - -", "ann 0H")))
        .containsExactly(Kind.OWN_EXAM);
    Problem once =
        FOUR.withInvigilators(List.of(new Invigilator("ann", "", "", false, 1, 1, When.NEVER)));
    assertThat(kinds(rota(once, "0H 1H - -", "ann 0H", "ann 1H")))
        .containsExactly(Kind.TOO_MANY_DUTIES);
  }

  @Test
  void breaksAndTravelAreCountedFromTheLastCandidate() {
    Problem far =
        FOUR.withRooms(
            FOUR.rooms().stream().map(room -> room.withCampus(room.building())).toList());
    for (int minutes : new int[] {120, 121}) {
      int faults = minutes - 120;
      Problem rest = with(FOUR, RuleKind.INVIGILATOR_BREAK, minutes);
      Problem travel = with(far, RuleKind.TRAVEL, minutes);
      assertThat(rota(rest, "1H 2H - -", "ann 1H", "ann 2H").faults()).hasSize(faults);
      assertThat(rota(travel, "1H 2X - -", "ann 1H", "ann 2X").faults()).hasSize(faults);
      assertThat(rota(travel, "1H 2L - -", "ann 1H", "ann 2L").faults()).isEmpty();
    }
  }

  @Test
  void warnsOnlyOfARotaThatWasMade() {
    assertThat(rota(FOUR, "0H - - -").warning()).isEmpty();
    assertThat(rota(FOUR, "0H - - -", "ann 0H").warning()).isEmpty();
    assertThat(rota(FOUR, "1H - - -", "ann 0H").warning().orElseThrow()).contains("2 faults");
  }

  @Test
  void saysHowManyToHireCountingThoseStillOnABreak() {
    Problem problem =
        with(with(FOUR, RuleKind.CANDIDATES_PER_INVIGILATOR, 2), RuleKind.INVIGILATOR_BREAK, 150)
            .withInvigilators(List.of())
            .withExamDay(new ExamDay(null, true, 1, OwnStaff.MAY));
    assertThat(rota(problem, "1H 1X 2H -").hiring())
        .containsExactly(
            new Hiring(FOUR.period("1").startsAt(), 2, 4, 3, 0, 1, 4, 240),
            new Hiring(FOUR.period("2").startsAt(), 1, 1, 1, 0, 1, 6, 120));
  }

  @Test
  void sharesMinutesInProportionAndOnFewDays() {
    Problem six =
        SmallSeason.of("A 1", "B 2", "C 3", "D 4", "E 5", "F 6")
            .withInvigilators(
                List.of(
                    Invigilator.of("ann"),
                    new Invigilator("bob", "", "", false, 0.5, null, When.NEVER),
                    new Invigilator("spare", "", "", false, 0, null, When.NEVER)));
    Rota made = searched(rota(six, "0H 1H 2H 3H 4H 4X"));
    assertThat(six.invigilators()).map(made::minutes).containsExactly(240, 120, 0);
    assertThat(made.invigilatorDays()).isEqualTo(4);
    assertThat(made.minutesFromFairLoad()).isZero();
  }

  @Test
  void ownStaffWatchTheirExamOrKeepOffIt() {
    assertThat(searched(rota(ownedByAnn(OwnStaff.SHOULD), "0H 0X 0L -")).duties())
        .contains(duty("ann 0X"));
    Rota kept = searched(rota(ownedByAnn(OwnStaff.MAY_NOT), "0H 0X 0L -"));
    assertThat(kept.isSound()).isTrue();
    assertThat(kept.duties()).doesNotContain(duty("ann 0X"));
  }

  @Test
  void whenShortEveryRoomHasSomeoneBeforeAnyHasTwoOrAReserve() {
    Problem problem =
        with(FOUR, RuleKind.INVIGILATORS_PER_ROOM, 2)
            .withExamDay(new ExamDay(null, true, 1, OwnStaff.MAY));
    assertThat(searched(rota(problem, "0H 0X 0L -")).duties())
        .map(Duty::room)
        .containsExactlyInAnyOrder("H", "X", "L");
  }

  @Test
  void anIllSeniorIsReplacedByWayOfAnotherRoom() {
    Problem problem =
        absent(FOUR.withInvigilators(people("Ann", "Bob", "cy")), "Ann", "Mon")
            .withRules(
                List.of(
                    new Rule.Policy(
                        RuleKind.SENIORS_PER_ROOM, List.of(), List.of("H"), 1, 1, Rule.MUST)));
    Rota old = rota(problem, "0H 0X 3H -", "Ann 0H", "Bob 0X", "Ann 3H");
    assertThat(changes(old, searched(old)))
        .containsExactly(
            "Bob is now in H, not in X",
            "Ann no longer has the duty in H",
            "cy has a new duty in X");
  }

  @Test
  void peopleFollowTheirExamToAnotherRoom() {
    Rota old = rota(FOUR, "0X 1H - -", "bob 0H!", "bob 1H");
    assertThat(changes(old, searched(old))).containsExactly("bob is now in X, not in H");
  }

  @Test
  void pinsHoldEvenAtFaultAndAfresh() {
    Rota old = rota(absent(FOUR, "ann", "Mon"), "0H 1H - -", "ann 0H!", "bob 1H");
    Rota fresh = searched(old, Settings.Start.FRESH, 2000);
    assertThat(fresh.duties()).contains(duty("ann 0H!")).hasSize(2);
    assertThat(kinds(fresh)).containsExactly(Kind.UNAVAILABLE);
  }
}
