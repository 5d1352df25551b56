package org.examwright.ui.timetable.grid;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.geometry.Rectangle2D;
import org.examwright.score.advice.Change;
import org.examwright.ui.common.Palette;
import org.examwright.ui.timetable.edit.EditWords;
import org.jspecify.annotations.Nullable;

/** Draws the whole season as a heat map: the fuller a cell, the stronger its colour. */
record HeatPainter(GridGraphics draw, Palette palette, Geometry geometry) {
  private static final double SMALLEST_MARK = 7;
  private static final double LOWEST_WITH_WORDS = 11;

  /** While exams are carried, the colour is that of the drop instead. */
  void paintCell(GridPosition cell, Rectangle2D box, @Nullable Change drop) {
    GridContents contents = geometry.contents();
    if (drop != null) {
      draw.fill(
          palette.tint(CellPainter.hue(palette, drop), 1.5 * CellPainter.strength(drop)), box);
      if (drop.isLegal()) {
        paintPrice(drop, box);
      }
      return;
    }
    List<Chip> chips = cell.chips(contents);
    int taken = contents.seatsTaken(cell.period(), cell.room());
    if (taken > 0 || chips.stream().anyMatch(Chip::startsHere)) {
      double share = Math.min(1, share(cell, taken));
      boolean faded =
          contents.isPast(cell.period())
              || (chips.stream().allMatch(chip -> chip.is(Chip.Mark.FILTERED_OUT))
                  && contents.options().filter().isActive());
      draw.fill(
          faded
              ? palette.tint(palette.muted(), 0.08 + 0.1 * share)
              : palette.tint(palette.accent(), 0.14 + 0.56 * share * share),
          box);
    } else if (!contents.closing(cell).isEmpty()) {
      draw.fill(palette.panel(), box);
      draw.hatch(palette.tint(palette.muted(), 0.4), box);
    }
  }

  /** Small rooms are used up long before their seats are. */
  private double share(GridPosition cell, int taken) {
    GridContents contents = geometry.contents();
    return cell.room() == GridPosition.SMALL_ROOMS
        ? contents.roomsInUse(cell.period(), cell.room())
            / (double) contents.columns().roomsIn(cell.room()).count()
        : taken / Math.max(1.0, contents.seats(cell.period(), cell.room()));
  }

  /** Where the figure does not fit, a dot marks a gain. */
  private void paintPrice(Change drop, Rectangle2D box) {
    String figure =
        EditWords.sign(drop.penaltyChange()) + draw.number(Math.abs(drop.penaltyChange()));
    if (box.getHeight() >= LOWEST_WITH_WORDS
        && draw.width(figure, GridGraphics.Face.SMALL) < box.getWidth() - 4) {
      draw.textBefore(
          figure,
          GridGraphics.Face.SMALL,
          palette.text(),
          box.getMaxX() - 3,
          box.getMinY() + box.getHeight() / 2 - 1);
    } else if (drop.improves()) {
      draw.dot(
          palette.text(),
          box.getMinX() + box.getWidth() / 2,
          box.getMinY() + box.getHeight() / 2,
          3);
    }
  }

  /** Over all the cells, since a mark may be wider than its own. */
  void paintMarks(Set<String> selected) {
    eachCellWith(
        chip -> chip.is(Chip.Mark.MOVED), box -> draw.outline(palette.success(), box, 1.5));

    eachCellWith(chip -> chip.is(Chip.Mark.FAULTY), this::paintFault);
    eachCellWith(Chip::isPinned, this::paintPin);
    eachCellWith(chip -> selected.contains(chip.id()), box -> draw.outline(palette.text(), box, 2));
  }

  private void eachCellWith(Predicate<Chip> test, Consumer<Rectangle2D> paint) {
    for (List<Chip> chips : geometry.contents().filledCells()) {
      Chip first = chips.get(0);
      if (geometry.shows(first.period(), first.room())
          && chips.stream().anyMatch(chip -> chip.startsHere() && test.test(chip))) {
        Rectangle2D cell = geometry.cell(new GridPosition(first.period(), first.room(), -1));
        double width = Math.max(SMALLEST_MARK, cell.getWidth() - 1);
        double height = Math.max(SMALLEST_MARK, cell.getHeight() - 1);
        paint.accept(
            new Rectangle2D(
                Math.max(0, Math.rint(cell.getMinX() + (cell.getWidth() - 1 - width) / 2)),
                Math.max(0, Math.rint(cell.getMinY() + (cell.getHeight() - 1 - height) / 2)),
                width,
                height));
      }
    }
  }

  private static double markSide(Rectangle2D box) {
    return Math.min(10, Math.min(box.getWidth(), box.getHeight()) - 2);
  }

  private void paintFault(Rectangle2D box) {
    double side = markSide(box);
    draw.fill(palette.danger(), box);
    draw.triangle(
        palette.background(),
        box.getMinX() + Math.min(box.getWidth() / 2, side),
        box.getMinY() + box.getHeight() / 2,
        side);
  }

  private void paintPin(Rectangle2D box) {
    double side = markSide(box);
    double x = box.getMaxX() - Math.min(box.getWidth() / 2, side);
    double y = box.getMinY() + box.getHeight() / 2;
    draw.dot(palette.background(), x, y, side);
    draw.dot(palette.text(), x, y, side - 2);
  }
}
