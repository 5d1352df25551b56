package org.examwright.io.itc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Exam;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.When;
import org.examwright.model.Words;

/** Reads an instance's hard constraints. Repeats are kept, since ITC counts each. */
final class ItcRuleReader {
  private final List<Exam> exams;
  private final List<String> warnings;
  private final List<Rule> rules = new ArrayList<>();

  ItcRuleReader(List<Exam> exams, List<String> warnings) {
    this.exams = exams;
    this.warnings = warnings;
  }

  List<Rule> read(ItcSections sections) throws BadFileException {
    for (ItcLine line : sections.of(ItcSection.PERIOD_RULES)) {
      readPeriodRule(line);
    }
    for (ItcLine line : sections.of(ItcSection.ROOM_RULES)) {
      line.requireCells(2, "exam, ROOM_EXCLUSIVE");
      if (!line.word(1).equals("ROOM_EXCLUSIVE")) {
        throw line.fault(
            "Expected ROOM_EXCLUSIVE but found " + BadFileException.quote(line.cells().get(1)));
      }
      rules.add(new Rule.Alone(List.of(exam(line, 0).id()), Rule.MUST));
    }
    return rules;
  }

  private void readPeriodRule(ItcLine line) throws BadFileException {
    line.requireCells(3, "exam, rule, exam");
    RuleKind kind =
        switch (line.word(1)) {
          case "EXAM_COINCIDENCE" -> RuleKind.SAME_TIME;
          case "EXCLUSION" -> RuleKind.DIFFERENT_TIME;
          case "AFTER" -> RuleKind.BEFORE;
          default ->
              throw line.fault(
                  "Expected EXAM_COINCIDENCE, EXCLUSION or AFTER but found "
                      + BadFileException.quote(line.cells().get(1)));
        };
    Exam first = exam(line, kind == RuleKind.BEFORE ? 2 : 0);
    Exam second = exam(line, kind == RuleKind.BEFORE ? 0 : 2);
    List<String> pair = List.of(first.id(), second.id());
    if (first.id().equals(second.id())) {
      // An exam always coincides with itself, so that rule needs no remark.
      if (kind != RuleKind.SAME_TIME) {
        leaveOut(line, "it names " + Words.exam(first.id()) + " twice");
      }
    } else if (kind == RuleKind.SAME_TIME
        && !Collections.disjoint(new HashSet<>(first.students()), second.students())) {
      leaveOut(line, Words.exams(pair) + " share students, so ITC makes their coincidence void");
    } else {
      rules.add(Rule.of(kind, pair, List.of(), When.NEVER, 0, Rule.MUST));
    }
  }

  private void leaveOut(ItcLine line, String why) {
    warnings.add("The rule on line " + line.number() + " is left out: " + why);
  }

  private Exam exam(ItcLine line, int cell) throws BadFileException {
    return exams.get(line.position(cell, "exam", exams.size()));
  }
}
