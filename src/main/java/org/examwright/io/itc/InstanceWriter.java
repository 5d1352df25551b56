package org.examwright.io.itc;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.examwright.model.Enrolments;
import org.examwright.model.Exam;
import org.examwright.model.HardshipLimit;
import org.examwright.model.Limits;
import org.examwright.model.Period;
import org.examwright.model.Problem;
import org.examwright.model.Room;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Weights;
import org.examwright.model.Words;

/** Puts a problem into the text of an {@code .exam} file, noting what does not fit. */
final class InstanceWriter {
  private static final DateTimeFormatter START =
      DateTimeFormatter.ofPattern("dd:MM:uuuu, HH:mm:ss", Locale.ROOT);

  private final Problem problem;
  private final StringBuilder text = new StringBuilder();
  private final List<String> warnings = new ArrayList<>();

  InstanceWriter(Problem problem) {
    this.problem = problem;
    writeExams();
    line(ItcSection.PERIODS.header(problem.periods().size()));
    for (Period period : problem.periods()) {
      line(START.format(period.startsAt()), period.minutes(), period.penalty());
    }
    line(ItcSection.ROOMS.header(problem.rooms().size()));
    problem.rooms().forEach(room -> line(room.capacity(), room.penalty()));
    writeRules();
    writeWeights();
    if (hasOwnNames()) {
      warnings.add(
          "ITC has no codes, names, departments or buildings: exams and rooms are numbered in order, from 0");
    }
    if (problem.splitting() || problem.exams().stream().anyMatch(Exam::maySplit)) {
      warnings.add("ITC cannot split an exam over several rooms");
    }
    if (hasProvisions()) {
      warnings.add(
          "ITC has no arrangements, needs, staff or several sittings, so these are left out");
    }
    if (problem.byClock()
        && IntStream.range(1, problem.periods().size())
            .anyMatch(
                next ->
                    problem
                        .periods()
                        .get(next)
                        .startsAt()
                        .isBefore(problem.periods().get(next - 1).endsAt()))) {
      warnings.add("ITC goes by the order of the periods, and will not see that some overlap");
    }
  }

  private boolean hasProvisions() {
    return !problem.arrangements().isEmpty()
        || problem.rooms().stream().anyMatch(Room::reserved)
        || problem.exams().stream()
            .anyMatch(
                exam -> !exam.needs().isEmpty() || !exam.staff().isEmpty() || exam.sittings() > 1);
  }

  String text() {
    return text.toString();
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void writeExams() {
    Enrolments enrolments = problem.enrolments();
    boolean keepIds =
        problem.exams().stream().allMatch(exam -> exam.size() == exam.students().size())
            && enrolments.students().stream().allMatch(id -> ItcLine.valueOf(id) >= 0);
    if (!keepIds) {
      warnings.add("ITC knows students only by number: all candidates are numbered afresh, from 0");
    }
    line(ItcSection.EXAMS.header(problem.exams().size()));
    long unnamed = enrolments.students().size();
    for (Exam exam : problem.exams()) {
      text.append(exam.minutes());
      for (String id : exam.students()) {
        text.append(", ").append(keepIds ? id : Integer.toString(enrolments.studentPosition(id)));
      }
      for (int member : enrolments.studentsOf(problem.examPosition(exam.id()))) {
        text.append(enrolments.isNamed(member) ? "" : ", " + member);
      }
      for (int extra = exam.inGroups(); extra < exam.unnamedCandidates(); extra++) {
        text.append(", ").append(unnamed++);
      }
      text.append('\n');
    }
  }

  private void writeRules() {
    List<Integer> exclusive = new ArrayList<>();
    line(ItcSection.PERIOD_RULES.header(0));
    for (Rule rule : problem.rules()) {
      List<Integer> exams = rule.exams().stream().map(problem::examPosition).toList();
      if (!fits(rule)) {
        warnings.add("ITC cannot hold this rule, so it is left out: " + Words.rule(rule));
      } else if (rule.kind() == RuleKind.ALONE) {
        exclusive.addAll(exams);
      } else if (rule.kind() == RuleKind.BEFORE) {
        for (int next = 1; next < exams.size(); next++) {
          line(exams.get(next), "AFTER", exams.get(next - 1));
        }
      } else {
        writePairs(rule, exams);
      }
    }
    line(ItcSection.ROOM_RULES.header(0));
    exclusive.forEach(exam -> line(exam, "ROOM_EXCLUSIVE"));
  }

  private static boolean fits(Rule rule) {
    return rule.isMust()
        && switch (rule.kind()) {
          case SAME_TIME, DIFFERENT_TIME, BEFORE -> true;
          case ALONE -> rule.exams().size() == 1;
          default -> false;
        };
  }

  private void writePairs(Rule rule, List<Integer> exams) {
    boolean together = rule.kind() == RuleKind.SAME_TIME;
    boolean anyVoid = false;
    for (int at = 0; at < exams.size(); at++) {
      for (int other : exams.subList(at + 1, exams.size())) {
        line(exams.get(at), together ? "EXAM_COINCIDENCE" : "EXCLUSION", other);
        anyVoid |= together && problem.enrolments().sharedCount(exams.get(at), other) > 0;
      }
    }
    if (anyVoid) {
      warnings.add("ITC ignores this rule for exams that share students: " + Words.rule(rule));
    }
  }

  private void writeWeights() {
    Weights weights = problem.weights();
    Weights.FrontLoad frontLoad = weights.frontLoad();
    line(ItcSection.WEIGHTS.header(0));
    line("TWOINAROW", weights.twoInARow());
    line("TWOINADAY", weights.twoInADay());
    line("PERIODSPREAD", spreadInPeriods(weights.spread()));
    line("NONMIXEDDURATIONS", weights.mixedDurations());
    line("FRONTLOAD", frontLoad.exams(), frontLoad.periods(), frontLoad.weight());
    if (weights.spread().fades() && weights.spread().weight() > 0) {
      warnings.add("ITC's spread does not fade: exams cost the same at any distance within it");
    }
    if (weights.roomsOpened() > 0 || weights.duties() > 0) {
      warnings.add("ITC has no cost for opening a room or for a duty, so these are left out");
    }
    for (HardshipLimit limit : weights.limits()) {
      warnings.add("ITC cannot hold the limit on " + Words.limit(limit) + ", so it is left out");
    }
  }

  private long spreadInPeriods(Weights.Spread spread) {
    if (spread.weight() == 0) {
      return 0;
    }
    long length = spread.length();
    if (spread.unit() == Weights.SpreadUnit.DAYS) {
      long days = problem.periods().stream().map(Period::date).distinct().count();
      length = Math.min(Limits.WEIGHT, length * problem.periods().size() / Math.max(1, days));
    }
    if (spread.unit() == Weights.SpreadUnit.DAYS || spread.weight() != 1) {
      warnings.add(
          "ITC counts spread in periods, with a weight of 1: it is written as "
              + Words.count(length, "period"));
    }
    return length;
  }

  private boolean hasOwnNames() {
    return problem.exams().stream()
            .anyMatch(
                exam ->
                    isNamed(
                        exam.id(),
                        problem.examPosition(exam.id()),
                        exam.name() + exam.department()))
        || problem.rooms().stream()
            .anyMatch(
                room ->
                    isNamed(
                        room.id(), problem.roomPosition(room.id()), room.name() + room.building()));
  }

  private static boolean isNamed(String id, int position, String words) {
    return !id.equals(Integer.toString(position)) || !words.isEmpty();
  }

  private void line(Object... cells) {
    text.append(Stream.of(cells).map(String::valueOf).collect(Collectors.joining(", ")))
        .append('\n');
  }
}
