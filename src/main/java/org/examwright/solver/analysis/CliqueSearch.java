package org.examwright.solver.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.examwright.model.Problem;
import org.examwright.solver.preprocess.temporal.StepLimit;

/**
 * Looks for a number of exams of which every two share a student. It is a branch and bound with a
 * colouring bound, on one exam's neighbours at a time, and gives up when its work is spent.
 */
final class CliqueSearch {
  private final int[][] neighbours;
  private final int[] local;
  private StepLimit work = new StepLimit(0);

  CliqueSearch(Problem problem) {
    neighbours = new int[problem.exams().size()][];
    Arrays.setAll(neighbours, problem.enrolments()::neighboursOf);
    local = new int[neighbours.length];
    Arrays.fill(local, -1);
  }

  /** The positions of {@code size} such exams among those given, or none. */
  List<Integer> find(BitSet among, int size, StepLimit allowance) {
    work = allowance;
    int[] degrees = new int[neighbours.length];
    BitSet core = core(among, size - 1, degrees);
    List<Integer> busiestFirst =
        core.stream().boxed().sorted(Comparator.comparingInt(exam -> -degrees[exam])).toList();
    // A clique is found from its least busy exam, among those before it. So the densest part of
    // the graph is searched first, and no exam has many candidates.
    int[] rank = new int[neighbours.length];
    Arrays.fill(rank, Integer.MAX_VALUE);
    for (int next = 0; next < busiestFirst.size() && !work.isSpent(); next++) {
      int exam = busiestFirst.get(next);
      int[] candidates =
          Arrays.stream(neighbours[exam])
              .filter(other -> rank[other] < Integer.MAX_VALUE)
              .map(other -> rank[other])
              .sorted()
              .map(busiestFirst::get)
              .toArray();
      rank[exam] = next;
      BitSet all = new BitSet();
      all.set(0, candidates.length);
      List<Integer> chosen = new ArrayList<>();
      if (candidates.length >= size - 1 && grow(linksAmong(candidates), all, size - 1, chosen)) {
        return Stream.concat(Stream.of(exam), chosen.stream().map(i -> candidates[i]))
            .sorted()
            .toList();
      }
    }
    return List.of();
  }

  /** Peels away the exams that clash with too few of the others. */
  private BitSet core(BitSet among, int leastDegree, int[] degrees) {
    BitSet core = (BitSet) among.clone();
    Deque<Integer> peeled = new ArrayDeque<>();
    for (int exam = among.nextSetBit(0); exam >= 0; exam = among.nextSetBit(exam + 1)) {
      work.spend(neighbours[exam].length);
      for (int other : neighbours[exam]) {
        degrees[exam] += among.get(other) ? 1 : 0;
      }
      if (degrees[exam] < leastDegree) {
        core.clear(exam);
        peeled.add(exam);
      }
    }
    while (!peeled.isEmpty()) {
      for (int other : neighbours[peeled.remove()]) {
        if (core.get(other) && --degrees[other] < leastDegree) {
          core.clear(other);
          peeled.add(other);
        }
      }
    }
    return core;
  }

  private BitSet[] linksAmong(int[] exams) {
    for (int i = 0; i < exams.length; i++) {
      local[exams[i]] = i;
    }
    BitSet[] links = new BitSet[exams.length];
    for (int i = 0; i < exams.length; i++) {
      links[i] = new BitSet(exams.length);
      work.spend(neighbours[exams[i]].length);
      for (int other : neighbours[exams[i]]) {
        if (local[other] >= 0) {
          links[i].set(local[other]);
        }
      }
    }
    for (int exam : exams) {
      local[exam] = -1;
    }
    return links;
  }

  private boolean grow(BitSet[] links, BitSet candidates, int wanted, List<Integer> chosen) {
    if (wanted == 0) {
      return true;
    }
    // A clique has at most one exam of each colour, so it needs one that is left uncoloured.
    BitSet branches = leftAfterColouring(links, candidates, wanted - 1);
    for (int exam = branches.length() - 1;
        exam >= 0 && !work.isSpent();
        exam = branches.previousSetBit(exam - 1)) {
      BitSet rest = (BitSet) candidates.clone();
      rest.and(links[exam]);
      if (grow(links, rest, wanted - 1, chosen)) {
        chosen.add(exam);
        return true;
      }
      candidates.clear(exam);
    }
    return false;
  }

  private BitSet leftAfterColouring(BitSet[] links, BitSet candidates, int colours) {
    work.spend((long) candidates.cardinality() * (6 + links.length / Long.SIZE));
    BitSet left = (BitSet) candidates.clone();
    for (int colour = 0; colour < colours && !left.isEmpty(); colour++) {
      BitSet free = (BitSet) left.clone();
      for (int exam = free.nextSetBit(0); exam >= 0; exam = free.nextSetBit(exam + 1)) {
        left.clear(exam);
        free.andNot(links[exam]);
      }
    }
    return left;
  }
}
