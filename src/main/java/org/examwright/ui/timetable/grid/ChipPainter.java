package org.examwright.ui.timetable.grid;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.examwright.model.Words;
import org.examwright.ui.common.Palette;
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** Draws one exam's chip. Every colour that means something comes with an icon or a shape. */
record ChipPainter(GridGraphics draw, Palette palette) {

  private static final double NARROWEST_WITH_SEATS = 90;

  void paint(Chip chip, Rectangle2D box, boolean selected, boolean faded) {
    Color hue = hue(chip);
    boolean gone = !chip.startsHere();
    boolean solid = selected && !gone;
    draw.graphics().setGlobalAlpha(faded ? 0.4 : 1);
    if (chip.kind() == Chip.Kind.STILL_THERE) {
      draw.outline(selected ? hue : palette.tint(hue, 0.5), box, 1);
    } else if (gone) {
      draw.graphics().setLineDashes(3, 3);
      draw.outline(selected ? palette.accent() : palette.muted(), box, 1);
      draw.graphics().setLineDashes();
    } else if (faded) {
      draw.fill(palette.tint(hue, 0.16), box);
    } else {
      draw.rounded(solid ? hue : palette.tint(hue, chip.is(Chip.Mark.FAULTY) ? 0.2 : 0.17), box);
      if (chip.is(Chip.Mark.FAULTY) || chip.is(Chip.Mark.MOVED)) {
        draw.outline(hue, box, 1);
      }
    }
    Color ink = solid ? palette.background() : gone ? palette.muted() : palette.text();
    write(chip, box, ink, solid ? ink : palette.muted(), solid ? ink : hue);
    draw.graphics().setGlobalAlpha(1);
  }

  /** An exam too small for words. */
  void paintTile(Chip chip, Rectangle2D box, boolean selected, boolean faded) {
    Color hue = hue(chip);
    if (!chip.startsHere()) {
      draw.outline(selected ? palette.accent() : palette.tint(palette.muted(), 0.6), box, 1);
      return;
    }
    boolean solid = selected || chip.is(Chip.Mark.FAULTY);
    draw.fill(palette.tint(hue, faded ? 0.12 : solid ? 1 : 0.4), box);
    Color ink =
        faded ? palette.tint(palette.muted(), 0.6) : solid ? palette.background() : palette.text();
    double x = box.getMinX() + box.getWidth() / 2;
    double y = box.getMinY() + box.getHeight() / 2;
    if (chip.is(Chip.Mark.FAULTY)) {
      draw.triangle(ink, x, y, box.getWidth() * 0.7);
    } else if (chip.isPinned()) {
      draw.dot(ink, x, y, box.getWidth() * 0.5);
    } else if (chip.is(Chip.Mark.COSTLY)) {
      draw.fill(ink, x - box.getWidth() / 4, y - 1, box.getWidth() / 2, 2);
    }
    if (chip.is(Chip.Mark.MOVED)) {
      draw.outline(hue, box, 1.5);
    }
    if (selected) {
      draw.outline(palette.text(), box, 1.5);
    }
  }

  private Color hue(Chip chip) {
    if (chip.is(Chip.Mark.FAULTY)) {
      return palette.danger();
    }
    if (chip.is(Chip.Mark.PAST)) {
      return palette.muted();
    }
    if (chip.is(Chip.Mark.MOVED)) {
      return palette.success();
    }
    return chip.is(Chip.Mark.COSTLY) ? palette.warning() : palette.accent();
  }

  /** Short of room, the title goes first, then the size, then all but the first two icons. */
  private void write(Chip chip, Rectangle2D box, Color ink, Color quiet, Color iconInk) {
    double space = 4 * draw.zoom();
    double x = box.getMinX() + space;
    double right = box.getMaxX() - space;
    double y = box.getMinY() + box.getHeight() / 2;
    double pitch = draw.iconSize() + space / 2;
    double spare =
        right - x - GridGraphics.NARROWEST_LETTERS * draw.width(chip.id(), GridGraphics.Face.BODY);
    for (Feather icon : icons(chip).stream().limit(Math.max(2, (long) (spare / pitch))).toList()) {
      draw.icon(icon, iconInk, x, y);
      x += pitch;
    }
    x += draw.code(chip.id(), ink, x, y, right - x + space / 2) + space / 2;
    String seats = figure(chip);
    if (box.getWidth() >= NARROWEST_WITH_SEATS * draw.zoom()
        && right - x >= draw.width(seats, GridGraphics.Face.SMALL)) {
      right -= draw.textBefore(seats, GridGraphics.Face.SMALL, quiet, right, y) + space;
      if (right - x > 60 * draw.zoom()) {
        draw.text(
            chip.exam().name(), GridGraphics.Face.SMALL, quiet, x + space, y, right - x - space);
      }
    }
  }

  /** Its seats, unless its time is what sets it apart from its cell. */
  private String figure(Chip chip) {
    return switch (chip.kind()) {
      case LATER -> Words.time(chip.time().startsAt().toLocalTime());
      case STILL_THERE -> Texts.get("grid.until", Words.time(chip.time().endsAt().toLocalTime()));
      case MAIN, APART, GONE -> draw.number(chip.seats());
    };
  }

  private static List<Feather> icons(Chip chip) {
    if (chip.kind() == Chip.Kind.STILL_THERE) {
      return List.of(Feather.CHEVRONS_DOWN);
    }
    List<Feather> icons = new ArrayList<>();
    if (chip.is(Chip.Mark.FAULTY)) {
      icons.add(Feather.ALERT_TRIANGLE);
    } else if (chip.is(Chip.Mark.COSTLY)) {
      icons.add(Feather.ZAP);
    }
    if (chip.is(Chip.Mark.MOVED)) {
      icons.add(Feather.CORNER_DOWN_RIGHT);
    }
    if (chip.is(Chip.Mark.PERIOD_PINNED)) {
      icons.add(chip.is(Chip.Mark.ROOMS_PINNED) ? Feather.LOCK : Feather.CLOCK);
    } else if (chip.is(Chip.Mark.ROOMS_PINNED)) {
      icons.add(Feather.MAP_PIN);
    } else if (chip.is(Chip.Mark.HELD)) {
      icons.add(Feather.ANCHOR);
    }
    if (chip.is(Chip.Mark.SPLIT)) {
      icons.add(Feather.SCISSORS);
    }
    if (chip.is(Chip.Mark.RUNS_ON)) {
      icons.add(Feather.CHEVRONS_DOWN);
    }
    if (chip.kind() == Chip.Kind.LATER) {
      icons.add(Feather.REPEAT);
    } else if (chip.kind() == Chip.Kind.APART && chip.room() != GridPosition.SMALL_ROOMS) {
      icons.add(Feather.USER);
    }
    return icons;
  }
}
