package org.examwright.ui.rota;

import static org.examwright.ui.tiles.Tiles.item;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.examwright.model.Duty;
import org.examwright.model.Invigilator;
import org.examwright.model.When;
import org.examwright.model.Words;
import org.examwright.rota.Post;
import org.examwright.rota.Rota;
import org.examwright.ui.common.Palette;
import org.examwright.ui.text.Texts;
import org.examwright.ui.tiles.Brush;
import org.examwright.ui.tiles.Spot;
import org.examwright.ui.tiles.Tiles;
import org.jspecify.annotations.Nullable;

/** A row for each of these people, and a column for each start. */
record RotaTiles(RotaViewModel model, RotaTable table, List<Invigilator> people) implements Tiles {
  private static final int NAMES = 200;
  private static final int LONGEST_MENU = 15;

  /** How far along its track the bar of a fair load reaches. */
  private static final double FAIR = 0.7;

  @Override
  public int rows() {
    return people.size();
  }

  @Override
  public int columns() {
    return table.starts().size();
  }

  @Override
  public Sizes sizes(double width, double height) {
    double each = Math.floor((width - NAMES) / Math.max(1, columns()));
    return new Sizes(Math.max(90, Math.min(each, 150)), 32, NAMES, 56);
  }

  private Invigilator person(Spot spot) {
    return people.get(spot.row());
  }

  private LocalDateTime start(Spot spot) {
    return table.starts().get(spot.column());
  }

  Optional<Duty> duty(Spot spot) {
    return spot.row() < rows() && spot.column() < columns()
        ? table.dutyOf(person(spot), start(spot))
        : Optional.empty();
  }

  private Reassignment dropping(Spot from, Spot to) {
    return Reassignment.giving(table, duty(from).orElseThrow(), person(to));
  }

  private void rule(Brush brush, Rectangle2D box, int column) {
    if (opensDay(column)) {
      brush.fill(
          new Rectangle2D(box.getMinX(), box.getMinY(), 1, box.getHeight()),
          brush.palette().border(),
          0);
    }
  }

  private boolean opensDay(int column) {
    List<LocalDateTime> starts = table.starts();
    return column == 0
        || !starts.get(column - 1).toLocalDate().equals(starts.get(column).toLocalDate());
  }

  @Override
  public void paint(Brush brush, Rectangle2D box, Spot spot, @Nullable Spot lifted) {
    Palette palette = brush.palette();
    brush.fill(box, spot.row() % 2 == 0 ? palette.panel() : palette.background(), 0);
    rule(brush, box, spot.column());
    Rectangle2D chip = Brush.inset(box, 2);
    Optional<Duty> duty = duty(spot);
    boolean faulty = duty.flatMap(table::troubleWith).isPresent();
    Color colour = faulty ? palette.danger() : palette.accent();
    boolean target = lifted != null && lifted.column() == spot.column() && !lifted.equals(spot);
    if (target && lifted != null) {
      colour = dropping(lifted, spot).harms().isEmpty() ? palette.success() : palette.danger();
    }
    if (target || duty.isPresent()) {
      brush.fill(chip, palette.tint(colour, 0.2), 5);
    }
    if (duty.isPresent()) {
      if (faulty) {
        brush.outline(chip, palette.danger(), 1.5);
      }
      String place = (faulty ? "! " : "") + table.place(duty.get().room());
      brush.writeWrapped(place, Brush.inset(chip, 2), Brush.SMALL, palette.text());
      if (duty.get().pinned()) {
        brush.outline(chip, faulty ? palette.danger() : palette.accent(), 1.5);
        brush.fill(
            new Rectangle2D(chip.getMaxX() - 7, chip.getMinY() - 2, 9, 9), palette.text(), 9);
      }
    } else if (table.isAway(person(spot), start(spot))) {
      brush.writeWrapped(Texts.get("rota.tile.away"), chip, Brush.SMALL, palette.muted());
    }
  }

  @Override
  public void paintRowHeader(Brush brush, Rectangle2D box, int row) {
    Palette palette = brush.palette();
    Rota rota = table.rota();
    Invigilator person = people.get(row);
    brush.fill(box, row % 2 == 0 ? palette.panel() : palette.background(), 0);
    Rectangle2D inner = new Rectangle2D(6, box.getMinY(), NAMES - 14, box.getHeight());
    String senior = person.senior() ? Texts.get("rota.senior") : "";
    brush.write(senior, inner, 10, TextAlignment.RIGHT, Brush.SMALL, palette.muted());
    double room = inner.getWidth() - brush.width(senior, Brush.SMALL) - 4;
    Rectangle2D name = new Rectangle2D(6, box.getMinY(), room, box.getHeight());
    brush.write(person.label(), name, 10, TextAlignment.LEFT, Brush.PLAIN, palette.text());
    if (!rota.isMade()) {
      return;
    }
    int minutes = rota.minutes(person);
    int fair = rota.fairMinutes(person);
    String hours = Texts.get("rota.hours", hours(minutes), hours(fair));
    brush.write(hours, inner, 24, TextAlignment.RIGHT, Brush.SMALL, palette.muted());
    double track = 100;
    double y = box.getMinY() + 21;
    double reach = Math.min(1, FAIR * minutes / Math.max(1, fair));
    Color colour = Math.abs(minutes - fair) > 60 ? palette.warning() : palette.success();
    brush.fill(new Rectangle2D(6, y, track, 5), palette.border(), 4);
    brush.fill(new Rectangle2D(6, y, track * reach, 5), colour, 4);
    brush.fill(new Rectangle2D(6 + track * FAIR, y - 2, 1, 9), palette.text(), 0);
  }

  private static String hours(int minutes) {
    return String.format("%.1f", minutes / 60.0);
  }

  @Override
  public void paintColumnHeader(Brush brush, Rectangle2D box, int column) {
    Palette palette = brush.palette();
    LocalDateTime start = table.starts().get(column);
    Rectangle2D inner = Brush.inset(box, 2);
    TextAlignment middle = TextAlignment.CENTER;
    rule(brush, box, column);
    boolean first = opensDay(column);
    brush.write(
        Words.day(start.toLocalDate()),
        inner,
        7,
        middle,
        first ? Brush.BOLD : Brush.PLAIN,
        first ? palette.text() : palette.muted());
    brush.write(Words.time(start.toLocalTime()), inner, 23, middle, Brush.PLAIN, palette.text());
    int lacking = table.isSharedOut() ? table.lacking(start) : 0;
    if (lacking > 0) {
      Rectangle2D badge = new Rectangle2D(inner.getMinX() + 4, 35, inner.getWidth() - 8, 17);
      brush.fill(badge, palette.danger(), 12);
      String words = Texts.get("rota.column.short", lacking);
      brush.write(words, badge, 8, middle, Brush.BOLD, palette.background());
    } else {
      String words = Texts.get("rota.column.needed", table.needed(start));
      brush.write(words, inner, 41, middle, Brush.SMALL, palette.muted());
    }
  }

  @Override
  public String describe(Spot spot) {
    return table.describe(person(spot), start(spot));
  }

  @Override
  public boolean canLift(Spot spot) {
    return duty(spot).isPresent();
  }

  /** A duty belongs to its start, so it can only change rows. */
  @Override
  public Spot landing(Spot from, Spot over) {
    return new Spot(over.row(), from.column());
  }

  @Override
  public String describeDrop(Spot from, Spot to) {
    if (from.equals(to)) {
      return Texts.get("rota.carrying");
    }
    Reassignment change = dropping(from, to);
    return change.harms().isEmpty() ? change.name() + "." : String.join(". ", change.harms()) + ".";
  }

  @Override
  public void drop(Spot from, Spot to) {
    model.give(duty(from).orElseThrow(), person(to));
  }

  @Override
  public List<MenuItem> menu(Spot spot) {
    List<MenuItem> items = new ArrayList<>();
    duty(spot)
        .ifPresent(
            duty -> {
              items.add(
                  item(
                      Texts.get(duty.pinned() ? "rota.menu.unpin" : "rota.menu.pin"),
                      () -> model.togglePin(duty)));
              items.add(submenu(Texts.get("rota.menu.give"), takers(duty)));
              items.add(item(Texts.get("rota.menu.remove"), () -> model.remove(duty)));
            });
    items.add(submenu(Texts.get("rota.menu.send"), rooms(spot)));
    items.add(submenu(Texts.get("rota.menu.away", person(spot).label()), absences(spot)));
    return items;
  }

  private List<MenuItem> takers(Duty duty) {
    return table.freeFor(duty).stream()
        .limit(LONGEST_MENU)
        .map(
            person ->
                item(
                    Texts.get("rota.menu.taker", person.label(), table.load(person)),
                    () -> model.give(duty, person)))
        .toList();
  }

  /** Those that are short come first. */
  private List<MenuItem> rooms(Spot spot) {
    Optional<Post> own = duty(spot).flatMap(table.rota()::postOf);
    return table.postsAt(start(spot)).stream()
        .filter(post -> !own.equals(Optional.of(post)))
        .sorted(Comparator.comparingInt(post -> -table.lacking(post)))
        .map(
            post ->
                item(
                    table.lacking(post) > 0
                        ? Texts.get(
                            "rota.menu.short-room", table.place(post.roomId()), table.lacking(post))
                        : table.place(post.roomId()),
                    () -> model.send(person(spot), post)))
        .toList();
  }

  List<MenuItem> absences(Spot spot) {
    Invigilator person = person(spot);
    LocalDateTime start = start(spot);
    LocalDate day = start.toLocalDate();
    LocalDate last = table.starts().get(columns() - 1).toLocalDate();
    When.Option then = new When.Option(day, day, null, null, start.toLocalTime());
    return List.of(
        item(Texts.get("rota.away.then", Words.moment(start)), () -> model.markAway(person, then)),
        item(Texts.get("rota.away.day", Words.day(day)), () -> model.markAway(person, day, day)),
        item(Texts.get("rota.away.on", Words.day(day)), () -> model.markAway(person, day, last)));
  }

  private static MenuItem submenu(String label, List<MenuItem> items) {
    Menu menu = new Menu(label, null, items.toArray(MenuItem[]::new));
    menu.setMnemonicParsing(false);
    menu.setDisable(items.isEmpty());
    return menu;
  }
}
