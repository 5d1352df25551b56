package org.examwright.ui.export;

import java.awt.image.BufferedImage;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.examwright.io.export.ExportPreview;
import org.examwright.io.export.ExportRequest;
import org.examwright.io.export.Exporter;
import org.examwright.io.export.Format;
import org.examwright.io.file.BadFileException;
import org.examwright.model.InvalidValueException;
import org.examwright.ui.workspace.Background;
import org.examwright.ui.workspace.Latest;
import org.jspecify.annotations.Nullable;

/**
 * The part of a report that is on show. Only as many pages are made as the officer leafs through.
 */
final class PreviewViewModel {
  private static final int FIRST_PAGES = 8;
  private static final int ROWS = 100;

  /** A page with its picture, or rows, or else the reason why there is nothing to show. */
  record Shown(
      @Nullable ExportPreview preview, int page, @Nullable BufferedImage picture, String problem) {
    static Shown nothing(String problem) {
      return new Shown(null, 0, null, problem);
    }

    boolean hasNext() {
      return preview instanceof ExportPreview.Pages pages
          && (page + 1 < pages.count() || pages.hasMore());
    }
  }

  final ObjectProperty<Shown> shown = new SimpleObjectProperty<>(Shown.nothing(""));
  final BooleanProperty working = new SimpleBooleanProperty();

  private final Latest<Shown> latest;
  private @Nullable ExportRequest request;

  /** What was made of the request, once it is ready. */
  private @Nullable ExportPreview made;

  private int page;
  private int width = 600;
  private int height = 600;

  PreviewViewModel(Background background) {
    latest =
        new Latest<>(
            background,
            ready -> {
              made = ready.preview;
              page = ready.page;
              working.set(false);
              shown.set(ready);
            });
  }

  /** A change of stationery alone stays on the page that is being looked at. */
  void show(ExportRequest next) {
    if (request == null
        || !next.equals(request.withStationery(next.stationery()).withIssued(next.issued()))) {
      page = 0;
    }
    request = next;
    made = null;
    refresh();
  }

  void showNothing() {
    request = null;
    latest.request(() -> Shown.nothing(""));
  }

  void turn(int pages) {
    page = Math.max(0, page + pages);
    refresh();
  }

  /** The pixels that a page's picture may take. */
  void fit(int width, int height) {
    if (width > 0 && height > 0 && (width != this.width || height != this.height)) {
      this.width = width;
      this.height = height;
      if (request != null && request.format() == Format.PDF) {
        refresh();
      }
    }
  }

  private void refresh() {
    ExportRequest asked = request;
    if (asked != null) {
      ExportPreview kept = made;
      int wanted = page;
      int wide = width;
      int high = height;
      working.set(true);
      latest.request(() -> make(asked, kept, wanted, wide, high));
    }
  }

  private static Shown make(
      ExportRequest request, @Nullable ExportPreview kept, int page, int width, int height) {
    try {
      if (request.format() != Format.PDF) {
        return new Shown(Exporter.preview(request, ROWS), 0, null, "");
      }
      ExportPreview.Pages pages =
          kept instanceof ExportPreview.Pages old && (page < old.count() || !old.hasMore())
              ? old
              : (ExportPreview.Pages) Exporter.preview(request, Math.max(FIRST_PAGES, 4 * page));
      int at = Math.min(page, pages.count() - 1);
      return new Shown(pages, at, pages.picture(at, width, height), "");
    } catch (BadFileException | InvalidValueException e) {
      return Shown.nothing(String.valueOf(e.getMessage()));
    }
  }
}
