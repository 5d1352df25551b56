package org.examwright.ui.tables.form;

import atlantafx.base.theme.Styles;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Period;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.ui.common.Icons;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Builds a {@link When} from the season's own dates and times, one alternative a line. */
public final class WhenPicker extends VBox {
  private static final int LINES_SHOWN = 4;
  private static final int LINE_HEIGHT = 38;

  /** A half of the day, one start time, or neither. */
  private record TimeOfDay(When.@Nullable HalfDay half, @Nullable LocalTime start) {
    String words() {
      String halfWords = half == null ? "" : half == When.HalfDay.AM ? "mornings" : "afternoons";
      String words = (halfWords + (start == null ? "" : " at " + Words.time(start))).strip();
      return words.isEmpty() ? "all day" : words;
    }
  }

  private record Line(
      ComboBox<Optional<LocalDate>> first,
      ComboBox<Optional<LocalDate>> last,
      ComboBox<Optional<DayOfWeek>> weekday,
      ComboBox<TimeOfDay> time) {

    When.Option option() {
      LocalDate from = first.getValue().orElse(null);
      TimeOfDay at = time.getValue();
      DayOfWeek day = weekday.getValue().orElse(null);
      if (from == null && day == null && at.half() == null && at.start() == null) {
        throw new InvalidValueException("Choose a date, a weekday or a time of day");
      }
      LocalDate to = from == null ? null : last.getValue().orElse(from);
      return new When.Option(from, to, day, at.half(), at.start());
    }
  }

  private final List<Period> periods;
  private final Runnable changed;
  private final Set<LocalDate> dates = new TreeSet<>();
  private final Set<TimeOfDay> times = new LinkedHashSet<>();
  private final List<Line> lines = new ArrayList<>();
  private final VBox boxes = new VBox(6);
  private final ScrollPane scroll = new ScrollPane(boxes);

  public WhenPicker(List<Period> periods, When initial, Runnable changed) {
    super(4);
    this.periods = periods;
    this.changed = changed;
    times.add(new TimeOfDay(null, null));
    Stream.of(When.HalfDay.values()).forEach(half -> times.add(new TimeOfDay(half, null)));
    periods.stream().map(Period::start).sorted().forEach(at -> times.add(new TimeOfDay(null, at)));
    periods.forEach(period -> dates.add(period.date()));
    for (When.Option option : initial.options()) {
      Stream.of(option.first(), option.last()).filter(Objects::nonNull).forEach(dates::add);
      times.add(new TimeOfDay(option.half(), option.start()));
    }
    initial.options().forEach(option -> fill(addLine(), option));
    if (lines.isEmpty()) {
      addLine();
    }
    lines.forEach(this::watch);
    scroll.setFitToWidth(true);
    scroll.setMinHeight(USE_PREF_SIZE);
    Button more = Icons.button("Or another time", Feather.PLUS, this::addAlternative);
    more.getStyleClass().add(Styles.FLAT);
    getChildren().addAll(scroll, more);
  }

  /** Throws {@link InvalidValueException} while a line says nothing. */
  public When value() {
    return new When(lines.stream().map(Line::option).toList());
  }

  public String coverage() {
    long inside = periods.stream().filter(value()::contains).count();
    return "That is "
        + (inside == 0 ? "none" : Words.number(inside))
        + " of the "
        + Words.count(periods.size(), "period");
  }

  private void addAlternative() {
    Line line = addLine();
    watch(line);
    changed.run();
    line.first().requestFocus();
    scroll.setVvalue(1);
  }

  private Line addLine() {
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    Line line =
        new Line(
            FormParts.choice(
                "First date", orNone(dates), date -> date.map(Words::day).orElse("any date")),
            FormParts.choice(
                "Last date",
                orNone(dates),
                date -> date.map(d -> "to " + Words.day(d)).orElse("that day only")),
            FormParts.choice(
                "Weekday",
                orNone(List.of(DayOfWeek.values())),
                day ->
                    day.map(d -> d.getDisplayName(TextStyle.FULL, locale)).orElse("any weekday")),
            FormParts.choice("Time of day", List.copyOf(times), TimeOfDay::words));
    line.last().disableProperty().bind(line.first().valueProperty().isEqualTo(Optional.empty()));
    HBox box = FormParts.line(line.first(), line.last(), line.weekday(), line.time());
    Runnable remove =
        () -> {
          lines.remove(line);
          boxes.getChildren().remove(box);
          resize();
          changed.run();
        };
    box.getChildren().add(Icons.iconButton("Remove this time", Feather.X, remove));
    lines.add(line);
    boxes.getChildren().add(box);
    resize();
    return line;
  }

  private void resize() {
    scroll.setPrefViewportHeight(LINE_HEIGHT * Math.min(LINES_SHOWN, lines.size()));
  }

  private static void fill(Line line, When.Option option) {
    line.first().setValue(Optional.ofNullable(option.first()));
    line.last()
        .setValue(Optional.ofNullable(option.last()).filter(end -> !end.equals(option.first())));
    line.weekday().setValue(Optional.ofNullable(option.weekday()));
    line.time().setValue(new TimeOfDay(option.half(), option.start()));
  }

  private void watch(Line line) {
    List.of(line.first(), line.last(), line.weekday(), line.time())
        .forEach(box -> box.valueProperty().addListener((property, was, now) -> changed.run()));
  }

  private static <T> List<Optional<T>> orNone(Collection<T> items) {
    return Stream.concat(Stream.of(Optional.<T>empty()), items.stream().map(Optional::of)).toList();
  }
}
