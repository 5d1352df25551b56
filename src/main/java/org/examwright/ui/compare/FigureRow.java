package org.examwright.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.examwright.model.Run;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.score.Term;
import org.examwright.score.hardship.Figure;
import org.examwright.ui.solve.SolveWords;
import org.examwright.ui.text.Texts;

/**
 * A row of the comparison, with a cell for each contender.
 *
 * @param headline whether it sums up the rows below it
 */
record FigureRow(String label, boolean headline, List<FigureRow.Entry> entries) {
  /**
   * @param best whether it is the lowest of figures that differ
   */
  record Entry(String text, boolean best) {}

  /** The whole table. A term is left out where it is nought for all. */
  static List<FigureRow> table(List<ComparedTimetable> all, Timetable current) {
    List<FigureRow> lines = new ArrayList<>();
    lines.add(
        figures(
            Texts.get("compare.hard-faults"),
            true,
            all,
            each -> each.scored().score().hardViolations().size()));
    addTerms(lines, all, true);
    lines.add(
        figures(Texts.get("compare.penalty"), true, all, each -> each.scored().score().penalty()));

    lines.add(words(Texts.get("compare.students-with"), true, all, each -> ""));
    List<Figure> figures = all.get(0).hardship().figures();
    IntStream.range(0, figures.size())
        .forEach(
            i ->
                lines.add(
                    figures(
                        figures.get(i).label(),
                        false,
                        all,
                        each -> each.hardship().figures().get(i).count())));
    addExamDay(lines, all);
    lines.add(words(Texts.get("compare.penalty-by-term"), true, all, each -> ""));
    addTerms(lines, all, false);
    lines.add(
        words(
            Texts.get("compare.exams-that-would-move"),
            true,
            all,
            each ->
                each.run().isEmpty()
                    ? ""
                    : Words.number(
                        each.scored()
                            .timetable()
                            .movedSince(current, each.scored().problem())
                            .size())));
    lines.add(
        ofRun(
            Texts.get("compare.method"),
            true,
            all,
            run -> SolveWords.method(run.settings().method())));
    lines.add(
        ofRun(Texts.get("compare.seed"), false, all, run -> Long.toString(run.settings().seed())));
    lines.add(
        ofRun(Texts.get("compare.time"), false, all, run -> SolveWords.seconds(run.seconds())));
    lines.add(
        ofRun(Texts.get("compare.iterations"), false, all, run -> Words.number(run.iterations())));
    return lines;
  }

  private static void addExamDay(List<FigureRow> lines, List<ComparedTimetable> all) {
    lines.add(words(Texts.get("compare.exam-day"), true, all, each -> ""));
    lines.add(
        figures(
            Texts.get("compare.rooms-opened"),
            false,
            all,
            each -> each.hardship().office().roomsOpened()));
    lines.add(
        figures(
            Texts.get("compare.duties"),
            false,
            all,
            each -> each.hardship().office().dutiesNeeded()));
    if (all.stream().anyMatch(each -> each.hardship().office().candidatesInLaterSittings() > 0)) {
      lines.add(
          figures(
              Texts.get("compare.later"),
              false,
              all,
              each -> each.hardship().office().candidatesInLaterSittings()));
    }
  }

  private static void addTerms(List<FigureRow> lines, List<ComparedTimetable> all, boolean hard) {
    for (Term term : Term.values()) {
      if (term.isHard() == hard
          && all.stream().anyMatch(each -> each.scored().score().total(term) > 0)) {
        lines.add(figures(term.label(), false, all, each -> each.scored().score().total(term)));
      }
    }
  }

  private static FigureRow figures(
      String label,
      boolean headline,
      List<ComparedTimetable> all,
      ToLongFunction<ComparedTimetable> figure) {
    // An unfinished timetable costs little only because exams are missing from it.
    Predicate<ComparedTimetable> counts = each -> each.scored().score().total(Term.UNPLACED) == 0;
    LongSummaryStatistics range = all.stream().filter(counts).mapToLong(figure).summaryStatistics();
    return new FigureRow(
        label,
        headline,
        all.stream()
            .map(
                each -> {
                  long value = figure.applyAsLong(each);
                  return new Entry(
                      Words.number(value),
                      counts.test(each) && value == range.getMin() && value < range.getMax());
                })
            .toList());
  }

  private static FigureRow ofRun(
      String label, boolean headline, List<ComparedTimetable> all, Function<Run, String> text) {
    return words(label, headline, all, each -> each.run().map(text).orElse(""));
  }

  private static FigureRow words(
      String label,
      boolean headline,
      List<ComparedTimetable> all,
      Function<ComparedTimetable, String> text) {
    return new FigureRow(
        label, headline, all.stream().map(each -> new Entry(text.apply(each), false)).toList());
  }
}
