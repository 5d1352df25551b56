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
    return print.digest();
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
