package org.examwright.ui.timetable.grid;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import org.examwright.score.Term;
import org.examwright.score.advice.Change;
import org.examwright.ui.common.Palette;
import org.examwright.ui.common.Theme;
import org.examwright.ui.timetable.edit.EditWords;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Draws one frame of the grid, and only the cells that are in view. */
final class GridPainter {
  private final GridGraphics draw;
  private final Palette palette = Theme.palette();
  private final GridViewModel model;
  private final Geometry geometry;
  private final GridContents contents;
  private final Rectangle2D view;
  private final Set<String> selected;
  private final @Nullable HeldExams inHand;
  private final ChipPainter chips;
  private final CellPainter cells;
  private final HeatPainter heat;

  GridPainter(GridGraphics draw, GridViewModel model, Geometry geometry, Rectangle2D view) {
    this.draw = draw;
    this.model = model;
    this.geometry = geometry;
    this.view = view;
    contents = geometry.contents();
    selected = new HashSet<>(model.workspace().selection());
    inHand = model.inHand.get().orElse(null);
    chips = new ChipPainter(draw, palette);
    cells = new CellPainter(draw, palette, geometry, view);
    heat = new HeatPainter(draw, palette, geometry);
  }

  /**
   * @param pointer where exams are being dragged, in the grid's coordinates
   * @param band the block being selected by dragging
   */
  void paint(boolean focused, @Nullable Point2D pointer, @Nullable Rectangle2D band) {
    GraphicsContext graphics = draw.graphics();
    draw.fill(
        palette.background(),
        0,
        0,
        graphics.getCanvas().getWidth(),
        graphics.getCanvas().getHeight());
    if (!contents.hasCells()) {
      return;
    }
    graphics.save();
    graphics.translate(
        geometry.headerWidth() - view.getMinX(), geometry.headerHeight() - view.getMinY());
    for (int row = geometry.rowAt(view.getMinY()); row <= geometry.rowAt(view.getMaxY()); row++) {
      for (int column = geometry.columnAt(view.getMinX());
          column <= geometry.columnAt(view.getMaxX());
          column++) {
        paintCell(row, column);
      }
    }
    HeaderPainter headers = new HeaderPainter(draw, palette, geometry, view);
    headers.paintRules();
    if (geometry.detail() == Geometry.Detail.HEAT) {
      heat.paintMarks(selected);
    }
    selected.forEach(this::paintJourney);
    boolean showCursor = focused || inHand != null;
    if (showCursor) {
      paintCursor();
    }
    if (band != null) {
      draw.fill(palette.accent().deriveColor(0, 1, 1, 0.12), band);
      draw.outline(palette.accent(), band, 1);
    }
    headers.paint(showCursor ? model.cursor.get() : null);
    if (inHand != null && pointer != null) {
      paintInHand(inHand, pointer);
    }
    graphics.restore();
  }

  private void paintCell(int row, int column) {
    Rectangle2D box = geometry.cell(row, column);
    GridPosition cell = geometry.axes().at(row, column).orElse(null);
    if (cell == null) {
      draw.fill(palette.panel(), box);
      return;
    }
    Change drop = inHand == null ? null : inHand.at(cell);
    if (geometry.detail() == Geometry.Detail.HEAT) {
      heat.paintCell(cell, box, drop);
      return;
    }
    cells.paintGround(cell, box, drop);
    List<Chip> inCell = cell.chips(contents);
    for (int index = 0; index < inCell.size(); index++) {
      Chip chip = inCell.get(index);
      Rectangle2D bounds = geometry.bounds(cell.withIndex(index));
      if (bounds.intersects(view)) {
        boolean chosen = selected.contains(chip.id());
        boolean faded = !chosen && (chip.is(Chip.Mark.FILTERED_OUT) || isBystander(chip, drop));
        if (geometry.detail() == Geometry.Detail.TILES) {
          chips.paintTile(chip, bounds, chosen, faded);
        } else {
          chips.paint(chip, bounds, chosen, faded);
        }
      }
    }
    if (drop == null) {
      cells.paintFullness(cell, box);
    } else {
      cells.paintPrice(drop, box);
    }
  }

  /** While carrying, only the exams that stand in the way keep their colour. */
  private boolean isBystander(Chip chip, @Nullable Change drop) {
    return drop != null
        && !model.swapping.get()
        && drop.faults().stream()
            .noneMatch(
                fault -> fault.term() != Term.ROOM_OCCUPANCY && fault.others().contains(chip.id()));
  }

  /** A line from where a moved exam was to where it is. */
  private void paintJourney(String exam) {
    List<Chip> all =
        contents.chipsOf(exam).stream()
            .filter(chip -> geometry.shows(chip.period(), chip.room()))
            .toList();
    Chip now = all.stream().filter(Chip::startsHere).findFirst().orElse(null);
    if (now == null || all.get(0).kind() != Chip.Kind.GONE) {
      return;
    }
    Rectangle2D from = geometry.bounds(GridPosition.of(all.get(0), contents));
    Rectangle2D to = geometry.bounds(GridPosition.of(now, contents));
    boolean down = to.getMinY() >= from.getMinY();
    double x = to.getMinX() + to.getWidth() / 2;
    double y = down ? to.getMinY() : to.getMaxY();
    GraphicsContext graphics = draw.graphics();
    graphics.setStroke(palette.success());
    graphics.setLineWidth(1.5);
    graphics.strokeLine(
        from.getMinX() + from.getWidth() / 2, down ? from.getMaxY() : from.getMinY(), x, y);
    graphics.setFill(palette.success());
    graphics.fillOval(x - 3.5, y - 3.5, 7, 7);
  }

  private void paintCursor() {
    GridPosition spot = model.cursor.get();
    if (!geometry.shows(spot.period(), spot.room())) {
      return;
    }
    boolean onChip =
        geometry.detail() != Geometry.Detail.HEAT
            && spot.chip(contents).isPresent()
            && (inHand == null || model.swapping.get());
    Rectangle2D box = onChip ? geometry.bounds(spot) : geometry.cell(spot);
    double out = onChip ? 2 : 0;
    draw.outline(
        inHand != null || onChip || geometry.isWhole() ? palette.text() : palette.accent(),
        new Rectangle2D(
            box.getMinX() - out,
            box.getMinY() - out,
            box.getWidth() + 2 * out,
            box.getHeight() + 2 * out),
        inHand == null ? 1 : 2);
  }

  private void paintInHand(HeldExams held, Point2D pointer) {
    Change change = model.aimed(held);
    String words =
        EditWords.subject(held.exams()) + "  " + EditWords.signed(change.penaltyChange());
    double space = geometry.scaled(6);
    double width = draw.width(words, GridGraphics.Face.HEADING) + draw.iconSize() + 3 * space;
    double height = geometry.scaled(24);
    double x = Math.rint(Math.min(pointer.getX() + 12, view.getMaxX() - width));
    double y = Math.rint(pointer.getY() - height - 4);
    draw.rounded(
        change.isLegal() ? palette.accent() : palette.danger(),
        new Rectangle2D(x, y, width, height));
    draw.icon(
        change.isLegal() ? Feather.CHECK : Feather.ALERT_TRIANGLE,
        palette.background(),
        x + space,
        y + height / 2);
    draw.text(
        words,
        GridGraphics.Face.HEADING,
        palette.background(),
        x + draw.iconSize() + 2 * space,
        y + height / 2,
        width);
  }
}
