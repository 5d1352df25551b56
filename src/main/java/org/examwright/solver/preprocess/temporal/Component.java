package org.examwright.solver.preprocess.temporal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;

/** One connected set of clauses on time, and the network of its exams. */
final class Component {
  private static final int MOST_CONTRADICTIONS = 100;

  private final List<String> exams;
  private final Map<String, Integer> events = new HashMap<>();
  private final AllenNetwork network;
  private final Derivations derivations;
  private final TiedExams sameTime;
  private final StepLimit work;
  private final List<List<Clause>> contradictions = new ArrayList<>();

  /** Adds the clauses in the order given, leaving out each link that Restrict refuses. */
  Component(List<Clause> clauses, StepLimit work) {
    this.work = work;
    exams = Clause.examsOf(clauses);
    exams.forEach(exam -> events.put(exam, events.size()));
    network = new AllenNetwork(exams.size(), Relation.ANY_PERIODS, work);
    derivations = new Derivations(clauses);
    sameTime = new TiedExams(clauses);
    clauses.forEach(this::add);
  }

  /** For each link refused, the clauses that rule it out, and last the clause that asked for it. */
  List<List<Clause>> contradictions() {
    return contradictions;
  }

  private void add(Clause clause) {
    List<String> listed = clause.exams();
    boolean together = clause.relation().equals(Relation.EQUAL);
    boolean holds = true;
    // Tying each to the first is enough for "the same time": the network finds the other pairs.
    for (int i = 0; i < listed.size() && (i == 0 || !(together || work.isSpent())); i++) {
      for (int j = i + 1; j < listed.size() && holds; j++) {
        holds = link(listed.get(i), listed.get(j), clause);
      }
    }
    if (together && holds) {
      sameTime.join(listed);
    }
  }

  private boolean link(String first, String second, Clause clause) {
    work.spend(1);
    Relation wanted = clause.relation();
    // The groups still know this when the work has run out and the network no longer does.
    boolean tied = sameTime.leader(first).equals(sameTime.leader(second));
    if (tied
        ? wanted.equals(Relation.EQUAL)
        : network.restrict(event(first), event(second), wanted)) {
      return true;
    }
    // With only these relations, a closed network refuses a link at Restrict's first test.
    Relation known = tied ? Relation.EQUAL : network.relation(event(first), event(second));
    if (known.and(wanted).isEmpty() && contradictions.size() < MOST_CONTRADICTIONS) {
      List<Clause> proof = new ArrayList<>(derivations.of(first, known, second));
      proof.add(clause.about(List.of(first, second)));
      contradictions.add(proof);
    }
    return false;
  }

  /** The pairs about which the network knows more than any clause on that very pair says. */
  List<ImpliedRule> impliedRules(BiPredicate<String, String> clash) {
    List<ImpliedRule> implied = new ArrayList<>();
    for (int x = 0; x < exams.size(); x++) {
      BitSet later = network.related(x);
      later.clear(0, x);
      String first = exams.get(x);
      Map<String, Relation> stated = later.isEmpty() ? Map.of() : statedAbout(first);
      for (int y = later.nextSetBit(0); y >= 0; y = later.nextSetBit(y + 1)) {
        String second = exams.get(y);
        Relation known = network.relation(x, y);
        boolean given =
            known.includes(stated.getOrDefault(second, Relation.ANY_PERIODS))
                || (known.equals(Relation.NOT_EQUAL) && clash.test(first, second));
        if (!given) {
          implied.add(new ImpliedRule(first, known, second, derivations));
        }
      }
    }
    return implied;
  }

  private Map<String, Relation> statedAbout(String exam) {
    Map<String, Relation> stated = new HashMap<>();
    for (Clause clause : derivations.about(exam)) {
      Relation said =
          clause.exams().get(0).equals(exam) ? clause.relation() : clause.relation().inverse();
      clause.exams().forEach(other -> stated.merge(other, said, Relation::and));
    }
    return stated;
  }

  private int event(String exam) {
    return Objects.requireNonNull(events.get(exam));
  }
}
