package org.examwright.solver.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Exam;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Words;
import org.examwright.solver.analysis.ExamNeeds.RoomNeed;

/** Finds candidates whom the rooms cannot take at any time, in however many sittings. */
record UnmetNeeds(Problem problem, Prover prover) {
  List<Obstacle> find() {
    Map<List<String>, List<String>> unmet = new LinkedHashMap<>();
    List<Obstacle> found = new ArrayList<>();
    for (Exam exam : problem.exams()) {
      ExamNeeds needs = prover.needs(exam.id());
      boolean usual = needs.inHalls() > 0 || exam.size() == 0;
      Optional<RoomNeed> lacking =
          Stream.concat(
                  usual ? Stream.of(needs.usual()) : Stream.empty(),
                  needs.unusual().values().stream())
              .filter(need -> exam.needsRoom() && need.rooms().isEmpty())
              .findFirst();
      if (lacking.isPresent()) {
        unmet
            .computeIfAbsent(simplest(lacking.get().needs()), added -> new ArrayList<>())
            .add(exam.id());
      } else if (exam.sittings() > 1 && !problem.policies().has(RuleKind.SECOND_SITTINGS)) {
        checkSittings(exam, needs).ifPresent(found::add);
      }
    }
    unmet.forEach((needs, exams) -> found.add(describe(needs, exams)));
    return found;
  }

  /** Those that no room offers at all, or else the whole combination. */
  private List<String> simplest(List<String> needs) {
    List<String> nowhere =
        needs.stream()
            .filter(need -> problem.rooms().stream().noneMatch(room -> room.offers(need)))
            .toList();
    return (nowhere.isEmpty() ? needs : nowhere).stream().sorted().toList();
  }

  private Obstacle describe(List<String> needs, List<String> exams) {
    String whose = "candidates of " + Words.exams(exams);
    if (problem.rooms().stream().anyMatch(room -> needs.stream().allMatch(room::offers))) {
      return Obstacle.of(
          Obstacle.Kind.NO_ROOMS,
          "Some "
              + whose
              + " have no room, as every room"
              + (needs.isEmpty() ? "" : " with " + quoted(needs))
              + " is reserved for other needs",
          "Stop reserving one of these rooms, or add a room",
          exams);
    }
    return Obstacle.of(
        Obstacle.Kind.NO_ROOMS,
        "No room offers "
            + quoted(needs)
            + (needs.size() > 1 ? " together" : "")
            + ", which some "
            + whose
            + " need",
        "Add "
            + quoted(needs)
            + " to the features of a room, or correct the "
            + (needs.size() > 1 ? "needs" : "need"),
        exams);
  }

  static String quoted(List<String> needs) {
    return Words.list(needs.stream().map(need -> '"' + need + '"').toList());
  }

  private Optional<Obstacle> checkSittings(Exam exam, ExamNeeds needs) {
    BitSet rooms = (BitSet) needs.usual().rooms().clone();
    List<Rule> rules =
        problem.policies().all(RuleKind.ONLY_ROOMS).stream()
            .filter(rule -> rule.isMust() && rule.exams().contains(exam.id()))
            .toList();
    rules.forEach(rule -> rooms.and(prover.general().supply().named(rule.rooms())));
    IntStream capacities = rooms.stream().map(room -> problem.rooms().get(room).capacity());
    long each = needs.maySplit() ? capacities.asLongStream().sum() : capacities.max().orElse(0);
    if (each * exam.sittings() >= needs.inHalls()) {
      return Optional.empty();
    }
    return Optional.of(
        new Obstacle(
            Obstacle.Kind.TOO_FEW_SEATS,
            Words.exam(exam.id())
                + " needs "
                + Words.count(needs.inHalls(), "seat")
                + ", but "
                + Words.count(exam.sittings(), "sitting")
                + (needs.maySplit() ? " in the rooms" : " in the largest room")
                + " open to it have "
                + Words.number(each * exam.sittings()),
            rules.stream().map(rule -> Words.rule(rule, problem)).toList(),
            (each == 0
                    ? "Add"
                    : "Give it "
                        + Words.count((needs.inHalls() - 1) / each + 1, "sitting")
                        + ", or add")
                + " a room that it can use",
            List.of(exam.id()),
            rules));
  }
}
