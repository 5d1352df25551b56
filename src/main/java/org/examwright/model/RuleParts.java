package org.examwright.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The checks that the kinds of rule have in common. */
final class RuleParts {
  private RuleParts() {}

  static List<String> exams(RuleKind kind, List<String> exams, int weight) {
    if (exams.size() < kind.fewestExams()) {
      throw new InvalidValueException(
          "The rule " + kind.key() + " needs at least " + Words.count(kind.fewestExams(), "exam"));
    }
    return distinct(exams, weight);
  }

  static List<String> rooms(List<String> rooms, int weight) {
    if (rooms.isEmpty()) {
      throw new InvalidValueException("The rule needs at least 1 room");
    }
    return distinct(rooms, weight);
  }

  static void requireSome(When when) {
    if (when.options().isEmpty()) {
      throw new InvalidValueException("The rule needs to say when");
    }
  }

  static List<String> distinct(List<String> ids, int weight) {
    Limits.requireBetween(weight, 0, Limits.WEIGHT, "A rule's weight");
    Set<String> seen = new HashSet<>();
    for (String id : ids) {
      if (!seen.add(id)) {
        throw new InvalidValueException("The rule lists " + id + " twice");
      }
    }
    return List.copyOf(ids);
  }
}
