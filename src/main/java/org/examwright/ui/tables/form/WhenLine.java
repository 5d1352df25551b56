package org.examwright.ui.tables.form;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.examwright.io.sheet.Times;
import org.examwright.model.Interval;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.jspecify.annotations.Nullable;

/** One alternative of a {@link When}, chosen from the season's own dates and times. */
final class WhenLine extends HBox {
  private static final When.Hours USUAL_HOURS = new When.Hours(13 * 60, 17 * 60);

  /** A half of the day, one start time, a range of hours, or none of them. */
  private record TimeOfDay(When.@Nullable HalfDay half, @Nullable LocalTime start, boolean ranged) {
    static TimeOfDay of(When.Option option) {
      return new TimeOfDay(option.half(), option.start(), option.hours() != null);
    }

    String words() {
      List<String> words = new ArrayList<>();
      if (half != null) {
        words.add(Texts.of("tables.when.half", half));
      }
      if (start != null) {
        words.add(Texts.get("tables.when.at", Words.time(start)));
      }
      if (ranged) {
        words.add(Texts.get("tables.when.between"));
      }
      return words.isEmpty() ? Texts.get("tables.when.all-day") : String.join(" ", words);
    }
  }

  private final ComboBox<Optional<LocalDate>> first;
  private final ComboBox<Optional<LocalDate>> last;
  private final ComboBox<Optional<DayOfWeek>> weekday;
  private final ComboBox<TimeOfDay> time;
  private final TextField from =
      FormParts.field(Texts.get("tables.when.from"), "", 4, WhenLine::minute);
  private final TextField to =
      FormParts.field(Texts.get("tables.when.to"), "", 4, WhenLine::minute);

  WhenLine(List<Period> periods, When.@Nullable Option initial, Runnable changed) {
    super(8);
    setAlignment(Pos.CENTER_LEFT);
    Set<LocalDate> dates = new TreeSet<>();
    Set<TimeOfDay> times = new LinkedHashSet<>(List.of(new TimeOfDay(null, null, false)));
    Stream.of(When.HalfDay.values()).forEach(half -> times.add(new TimeOfDay(half, null, false)));
    times.add(new TimeOfDay(null, null, true));
    periods.stream()
        .map(Period::start)
        .sorted()
        .forEach(at -> times.add(new TimeOfDay(null, at, false)));
    periods.forEach(period -> dates.add(period.date()));
    if (initial != null) {
      Stream.of(initial.first(), initial.last()).filter(Objects::nonNull).forEach(dates::add);
      times.add(TimeOfDay.of(initial));
    }
    // A rule may be left over from another year.
    Set<Integer> years =
        periods.stream().map(period -> period.date().getYear()).collect(Collectors.toSet());
    Function<LocalDate, String> words =
        date -> years.contains(date.getYear()) ? Words.day(date) : Words.dayAndYear(date);
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    first =
        FormParts.choiceOrNone(
            Texts.get("tables.when.first"), dates, words, Texts.get("tables.when.any-date"));
    last =
        FormParts.choiceOrNone(
            Texts.get("tables.when.last"),
            dates,
            date -> Texts.get("tables.when.until", words.apply(date)),
            Texts.get("tables.when.one-day"));
    weekday =
        FormParts.choiceOrNone(
            Texts.get("tables.when.weekday"),
            List.of(DayOfWeek.values()),
            day -> day.getDisplayName(TextStyle.FULL, locale),
            Texts.get("tables.when.any-weekday"));
    time = FormParts.choice(Texts.get("tables.when.time"), List.copyOf(times), TimeOfDay::words);
    fill(initial);
    HBox hours = FormParts.line(from, FormParts.words("–"), to);
    Runnable arrange =
        () -> {
          Nodes.showIf(last, first.getValue().isPresent());
          Nodes.showIf(hours, time.getValue().ranged());
        };
    arrange.run();
    Stream.<ObservableValue<?>>of(
            first.valueProperty(),
            last.valueProperty(),
            weekday.valueProperty(),
            time.valueProperty(),
            from.textProperty(),
            to.textProperty())
        .forEach(
            value ->
                value.addListener(
                    (property, was, now) -> {
                      arrange.run();
                      changed.run();
                    }));
    getChildren().addAll(first, last, weekday, time, hours);
  }

  private void fill(When.@Nullable Option option) {
    When.Hours hours = option == null || option.hours() == null ? USUAL_HOURS : option.hours();
    String[] ends = hours.text().split("-", -1);
    from.setText(ends[0]);
    to.setText(ends[1]);
    if (option != null) {
      first.setValue(Optional.ofNullable(option.first()));
      last.setValue(Optional.ofNullable(option.last()).filter(end -> !end.equals(option.first())));
      weekday.setValue(Optional.ofNullable(option.weekday()));
      time.setValue(TimeOfDay.of(option));
    }
  }

  void focus() {
    first.requestFocus();
  }

  /** Throws {@link InvalidValueException} while it says nothing. */
  When.Option option() {
    LocalDate begins = first.getValue().orElse(null);
    TimeOfDay at = time.getValue();
    DayOfWeek day = weekday.getValue().orElse(null);
    if (begins == null && day == null && at.equals(time.getItems().get(0))) {
      throw new InvalidValueException(Texts.get("tables.when.empty"));
    }
    LocalDate ends = begins == null ? null : last.getValue().orElse(begins);
    return new When.Option(begins, ends, day, at.half(), at.start(), at.ranged() ? hours() : null);
  }

  private When.Hours hours() {
    int end = minute(to.getText().strip());
    return new When.Hours(minute(from.getText().strip()), end == 0 ? Interval.DAY : end);
  }

  private static int minute(String text) {
    if (text.isEmpty()) {
      throw new InvalidValueException(Texts.get("tables.when.no-hours"));
    }
    return text.matches("24([:.]00)?") ? 0 : Times.parse(text).toSecondOfDay() / 60;
  }
}
