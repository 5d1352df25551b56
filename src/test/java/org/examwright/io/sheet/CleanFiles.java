package org.examwright.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Problem;

/** A tiny season as clean files, any of which a test can replace with a messy one. */
final class CleanFiles {
  static final String ENROLMENTS =
      "student,exam\n0041,MATH101\n0041,PHYS102\n11310,MATH101\n11310,HIST203\n11311,MATH101\n11312,PHYS102\n11313,HIST203\n11314,MATH101\n";
  static final String EXAMS = "exam,duration\nHIST203,105\nMATH101,90\nPHYS102,120\n";
  static final String ROOMS = "room,capacity\nCafé Hall,120\nB12,45\nLab 3,28\n";
  static final String PERIODS =
      "date,start,duration\n2015-01-07,09:00,180\n2015-01-07,17:45,180\n2015-01-13,09:00,120\n";
  static final String RULES =
      "rule,exams,rooms,when,number\nbefore,MATH101|PHYS102,,,\ndays-apart,MATH101|HIST203,,,2\nroom-closed,,B12|Lab 3,2015-01-07 09:00|Tue am,\n";

  private final Map<Role, List<Sheet>> sheets = new EnumMap<>(Role.class);

  CleanFiles() {
    with(Role.ENROLMENTS, ENROLMENTS)
        .with(Role.EXAMS, EXAMS)
        .with(Role.ROOMS, ROOMS)
        .with(Role.PERIODS, PERIODS)
        .with(Role.RULES, RULES);
  }

  static Problem clean() {
    return new CleanFiles().problem();
  }

  static List<Sheet> open(String name, byte[] bytes) {
    try {
      return SheetFiles.read(name, bytes, null, null);
    } catch (BadFileException e) {
      throw new AssertionError(e);
    }
  }

  static Sheet csv(String name, String text) {
    return open(name, text.getBytes(StandardCharsets.UTF_8)).get(0);
  }

  /** The files' names give nothing away. With no text, there is no such table. */
  CleanFiles with(Role role, String... texts) {
    return with(
        role,
        IntStream.range(0, texts.length)
            .mapToObj(i -> csv("f" + role.ordinal() + i + ".csv", texts[i]))
            .toList());
  }

  CleanFiles with(Role role, List<Sheet> tables) {
    sheets.put(role, tables);
    return this;
  }

  /** As the command makes it when each file follows its flag. */
  Draft draft() {
    List<Plan> plans = new ArrayList<>();
    sheets.forEach((role, tables) -> tables.forEach(sheet -> plans.add(Guesser.role(sheet, role))));
    return Draft.of(Guesser.complete(plans, Problem.EMPTY));
  }

  /** As the wizard makes it when the files are dropped on it. */
  Draft guessedDraft() {
    return guess(sheets.values().stream().flatMap(List::stream).toList(), Problem.EMPTY);
  }

  Outcome read() {
    return draft().read("Season");
  }

  Problem problem() {
    return problemOf(draft());
  }

  /** With every table's role, shape and columns guessed. */
  static Draft guess(List<Sheet> sheets, Problem existing) {
    return Draft.of(Guesser.complete(Guesser.roles(sheets), existing));
  }

  static Problem problemOf(Draft draft) {
    Outcome outcome = draft.read("Season");
    assertThat(outcome.questions().stream().map(Question::message))
        .as(String.join("\n", outcome.account().lines()))
        .isEmpty();
    return outcome.project().problem();
  }
}
