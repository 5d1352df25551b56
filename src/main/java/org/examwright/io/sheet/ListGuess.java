package org.examwright.io.sheet;

import java.util.List;

/** Guesses the columns of a table with one exam, room, period or rule a row. */
final class ListGuess {
  private ListGuess() {}

  static Plan exams(Plan plan, Spellings enrolled) {
    Picker picker = new Picker(plan);
    ExamKeys.pick(picker, enrolled);
    picker.byHeading(Field.EXAM, column -> !column.isCounter());
    lengths(picker);
    picker.byHeading(Field.HEAD_COUNT, Column::isCounts);
    picker.byContent(
        Field.EXAM,
        picker.unexplained(),
        column -> column.mostly(enrolled::knows) && !column.isCounter());
    picker.byContent(
        Field.EXAM,
        picker.unexplained(),
        column ->
            column.isUnique() && column.isCodes() && !column.isCounter() && !column.isLengths());
    picker.byHeading(Field.EXAM);
    picker.byContent(Field.EXAM, picker.free(), Column::isUnique);
    picker.byHeading(Field.TITLE, Field.DEPARTMENT, Field.MAY_SPLIT);
    picker.byContent(Field.DURATION, picker.unexplained(), Column::isLengths);
    picker.byContent(
        Field.TITLE,
        picker.free(),
        column -> column.heading().fit(Field.EXAM) > 4 && column.isProse());
    if (!picker.isHeaded()) {
      List<Column> numbers =
          picker.free().stream()
              .filter(column -> column.mostly(Durations::isDuration) && !column.isCounter())
              .toList();
      picker.byContent(Field.DURATION, numbers, column -> numbers.size() == 1);
      picker.byContent(Field.TITLE, picker.free(), column -> column.isProse() && column.isUnique());
      picker.byContent(
          Field.DEPARTMENT,
          picker.free(),
          column -> picker.has(Field.TITLE) && column.isProse() && !column.mostly(Marks::isMark));
    }
    return picker.plan(Shape.PAIRS);
  }

  /** "Hours" or "Time" may as well be credit hours or a time of day, so their cells must fit. */
  static void lengths(Picker picker) {
    picker.byHeading(
        Field.DURATION,
        column -> column.heading().says(Topic.DURATION, Topic.MINUTES) || column.isLengths());
  }

  static Plan rooms(Plan plan) {
    Picker picker = new Picker(plan);
    picker.byHeading(
        Field.SEATS, column -> column.share(cell -> Ids.wholeNumber(cell).isPresent()) > 0);
    picker.byHeading(
        Field.ROOM, column -> column.heading().says(Topic.ROOM) || !column.isCounter());
    if (!picker.has(Field.ROOM)) {
      picker.byHeading(Field.ROOM_NAME);
      picker.holder(Field.ROOM_NAME).ifPresent(column -> picker.give(column, Field.ROOM));
    }
    picker.byHeading(Field.ROOM_NAME, Field.BUILDING, Field.PENALTY);
    picker.byContent(
        Field.ROOM, picker.unexplained(), column -> column.isUnique() && !column.isCounts());
    picker.byContent(Field.ROOM, picker.unexplained(), Column::isUnique);
    picker.byHeading(Field.ROOM);
    List<Column> counts =
        picker.unexplained().stream()
            .filter(
                column -> column.isCounts() && !column.isCounter() && !column.mostly(Marks::isMark))
            .toList();
    picker.byContent(Field.SEATS, counts, column -> counts.size() == 1);
    if (!picker.isHeaded()) {
      picker.byContent(
          Field.BUILDING,
          picker.free(),
          column ->
              column.isProse()
                  && column.distinct() < column.cells().size()
                  && !column.mostly(Marks::isMark));
    }
    return picker.plan(Shape.PAIRS);
  }

  static Plan periods(Plan plan) {
    Picker picker = new Picker(plan);
    picker.byHeading(Field.DATE, Column::isDates);
    picker.byContent(
        Field.DATE,
        picker.free(),
        column -> column.isDates() && column.heading().fit(Field.END) == 0);
    picker.byHeading(Field.DATE);
    picker.byContent(
        Field.DATE,
        picker.unexplained(),
        column -> column.mostly(Dates::isDate) || isWeekdays(column));
    picker.byContent(Field.WEEKDAY, picker.free(), ListGuess::isWeekdays);
    picker.byHeading(Field.END, Field.PENALTY);
    picker.byHeading(
        Field.DURATION, column -> column.heading().says(Topic.DURATION, Topic.MINUTES));
    picker.byHeading(
        Field.START,
        column ->
            column.heading().says(Topic.START)
                || column.mostly(Times::isPlainlyTime)
                || (column.heading().says(Topic.TIME)
                    && column.mostly(cell -> Times.findSpan(cell).isPresent())));
    boolean timed =
        picker
            .holder(Field.DATE)
            .filter(column -> column.mostly(cell -> !Moment.of(cell).time().isEmpty()))
            .isPresent();
    if (!timed) {
      picker.byContent(
          Field.START,
          picker.free(),
          column -> column.mostly(Times::isPlainlyTime) && !column.isLengths());
      picker.byContent(
          Field.START,
          picker.unexplained(),
          column -> column.mostly(cell -> Times.findSpan(cell).isPresent()) && !column.isCounter());
    }
    // A day's sittings side by side: "9:00-12:00", "14:00-16:00".
    picker.free().stream()
        .filter(
            column ->
                column.mostly(cell -> Times.findSpan(cell).map(Times.Span::end).isPresent())
                    && column.mostly(cell -> cell.length() > 4))
        .forEach(column -> picker.give(column, Field.START));
    lengths(picker);
    picker.byContent(
        Field.DURATION,
        picker.unexplained(),
        column -> column.isLengths() && !column.isCounter() && !endsSittings(picker, column));
    if (!picker.has(Field.DURATION)) {
      picker.byContent(
          Field.END,
          picker.unexplained(),
          column -> column.mostly(cell -> !Moment.of(cell).time().isEmpty()));
      picker.byContent(
          Field.DURATION,
          picker.unexplained(),
          column -> !picker.has(Field.END) && column.isCounts() && !column.isCounter());
    }
    return picker.plan(Shape.PAIRS);
  }

  /** "12:00" and "4:30" together are ends on the 12-hour clock, not lengths. */
  private static boolean endsSittings(Picker picker, Column column) {
    return picker.has(Field.START)
        && column.cells().stream().anyMatch(cell -> cell.matches("(?i)1[0-2]:\\d\\d|.*pm"));
  }

  private static boolean isWeekdays(Column column) {
    return column.mostly(cell -> CalendarWords.weekday(cell).isPresent());
  }

  static Plan rules(Plan plan) {
    Picker picker = new Picker(plan);
    picker.byContent(Field.RULE, picker.free(), ListGuess::isRules);
    picker.byHeading(Field.RULE, Field.ROOMS, Field.WHEN, Field.NUMBER, Field.WEIGHT);
    picker.all().stream()
        .filter(
            column ->
                column.heading().fit(Field.EXAMS) > 0
                    && column.heading().fit(Field.RULE) == 0
                    && column.heading().fit(Field.ROOMS) == 0)
        .forEach(column -> picker.give(column, Field.EXAMS));
    if (!picker.has(Field.EXAMS) && !picker.has(Field.ROOMS)) {
      // Without headings, the columns are in the template's order.
      List<Field> order = Role.RULES.fields();
      int first = picker.holder(Field.RULE).map(Column::index).orElse(0);
      for (int i = 0; i < order.size() && first + i < picker.all().size(); i++) {
        picker.give(picker.all().get(first + i), order.get(i));
      }
    }
    return picker.plan(Shape.PAIRS);
  }

  static boolean isRules(Column column) {
    return column.share(cell -> RuleWords.kind(cell).isPresent()) >= 0.5;
  }
}
