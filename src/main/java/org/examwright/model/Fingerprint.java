package org.examwright.model;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A digest of a problem. Project files hold it, so it spells out each field and must stay stable.
 */
final class Fingerprint {
  private final StringBuilder text = new StringBuilder();

  static String of(Problem problem) {
    Fingerprint print = new Fingerprint();
    for (Exam exam : problem.exams()) {
      print.add(
          exam.id(), exam.minutes(), exam.unnamedCandidates(), exam.maySplit(), exam.students());
    }
    problem
        .rooms()
        .forEach(room -> print.add(room.id(), room.building(), room.seats(), room.penalty()));
    problem
        .periods()
        .forEach(
            period ->
                print.add(period.id(), period.startsAt(), period.minutes(), period.penalty()));
    for (Rule rule : problem.rules()) {
      if (rule.isDeclined()
          || rule.kind() == RuleKind.SENIORS_PER_ROOM
          || rule.kind() == RuleKind.INVIGILATOR_BREAK) {
        continue;
      }
      print.addIf(rule.days() > 0, "days", rule.days());
      print.addIf(!rule.students().isEmpty(), "students", rule.students());
      print.add(
          rule.kind().key(),
          rule.exams(),
          rule.rooms(),
          rule.when().text(),
          rule.number(),
          rule.weight());
    }
    Weights weights = problem.weights();
    print.add(
        weights.twoInARow(), weights.twoInADay(), weights.mixedDurations(), weights.splitRooms());
    print.add(weights.spread().length(), weights.spread().unit(), weights.spread().weight());
    print.add(
        weights.frontLoad().exams(), weights.frontLoad().periods(), weights.frontLoad().weight());
    weights.limits().forEach(limit -> print.add(limit.exams(), limit.hours(), limit.weight()));
    print.add(problem.splitting());
    print.addSittings(problem);
    return print.digest();
  }

  /** Each only when it is not at its default, so that the runs in a version 1 file stay current. */
  private void addSittings(Problem problem) {
    addIf(problem.byClock() == problem.idsArePositions(), "clock", problem.byClock());
    Weights weights = problem.weights();
    addIf(
        weights.roomsOpened() + weights.duties() > 0,
        "rooms",
        weights.roomsOpened(),
        weights.duties());
    addIf(weights.spread().fades(), "fades");
    for (Exam exam : problem.exams()) {
      addIf(
          !exam.needs().isEmpty() || !exam.staff().isEmpty() || exam.sittings() > 1,
          "exam",
          exam.id(),
          exam.needs(),
          exam.staff(),
          exam.sittings());
      addIf(problem.samePaper(exam).size() > 1, "paper", exam.id(), exam.paperKey());
    }
    for (Room room : problem.rooms()) {
      addIf(
          !room.campus().isEmpty()
              || !room.features().isEmpty()
              || room.reserved()
              || room.capacity() < room.seats(),
          "room",
          room.id(),
          room.campus(),
          room.features(),
          room.reserved(),
          room.capacity());
    }
    problem.groups().forEach(group -> add("group", group.id(), group.size(), group.exams()));
    problem
        .arrangements()
        .forEach(
            (student, own) ->
                add(
                    "student",
                    student,
                    own.extraTime().text(),
                    own.restBreaks().text(),
                    own.needs(),
                    own.roomLimit(),
                    own.unavailable().text()));
  }

  private void addIf(boolean differs, Object... fields) {
    if (differs) {
      add(fields);
    }
  }

  private void add(Object... fields) {
    for (Object field : fields) {
      text.append(field).append('\t');
    }
    text.append('\n');
  }

  private String digest() {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256")
              .digest(text.toString().getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(hash, 0, 12);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }
}
