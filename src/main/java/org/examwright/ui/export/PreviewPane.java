package org.examwright.ui.export;

import atlantafx.base.theme.Styles;
import java.awt.image.BufferedImage;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.examwright.io.export.ExportPreview;
import org.examwright.ui.common.Icons;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;
import org.kordamp.ikonli.feather.Feather;

/** A page as it will be printed, or the first rows of a list. */
final class PreviewPane extends VBox {
  private static final int MARGIN = 24;
  private static final int ENLARGED = 1100;

  private final PreviewViewModel model;
  private final ImageView page = new ImageView();
  private final ScrollPane desk = new ScrollPane(new StackPane(page));
  private final TableView<List<String>> table = new TableView<>();
  private final Label problem = Nodes.paragraph("", "problem");
  private final Label position = Nodes.label("", "quiet");
  private final Button back;
  private final Button next;
  private final ToggleButton enlarge =
      new ToggleButton(Texts.get("export.enlarge"), Icons.of(Feather.ZOOM_IN));

  PreviewPane(PreviewViewModel model) {
    this.model = model;
    back =
        Icons.iconButton(
            Texts.get("export.previous-page"), Feather.CHEVRON_LEFT, () -> model.turn(-1));
    next =
        Icons.iconButton(Texts.get("export.next-page"), Feather.CHEVRON_RIGHT, () -> model.turn(1));
    next.setId("export-next-page");
    position.setId("export-position");
    page.setId("export-page");
    page.setPreserveRatio(true);
    page.setAccessibleText(Texts.get("export.preview"));
    desk.setAccessibleText(Texts.get("export.preview"));
    desk.setFitToWidth(true);
    desk.setFitToHeight(true);
    desk.setPannable(true);
    table.setId("export-rows");
    table.setAccessibleText(Texts.get("export.preview"));
    table.setPlaceholder(new Label(Texts.get("export.no-rows")));
    table.getStyleClass().add(Styles.DENSE);
    enlarge.getStyleClass().add(Styles.FLAT);

    StackPane area = new StackPane(desk, table, problem);
    area.getStyleClass().add("desk");
    area.setMinSize(0, 0);
    area.setPrefSize(0, 0);
    area.layoutBoundsProperty().addListener(changed -> fit(area));
    enlarge.selectedProperty().addListener(changed -> fit(area));
    VBox.setVgrow(area, Priority.ALWAYS);

    ProgressIndicator working = new ProgressIndicator();
    working.setAccessibleText(Texts.get("export.preparing"));
    working.setMaxSize(16, 16);
    working.visibleProperty().bind(model.working);
    HBox bar = Nodes.row(back, position, next, working, Nodes.growing(new Region()), enlarge);
    bar.getStyleClass().add("bar");
    getChildren().addAll(area, bar);
    getStyleClass().add("preview");
    model.shown.addListener((property, was, now) -> show(now));
    show(model.shown.get());
  }

  private void fit(Region area) {
    double width = enlarge.isSelected() ? ENLARGED : area.getWidth() - MARGIN;
    double height = enlarge.isSelected() ? ENLARGED : area.getHeight() - MARGIN;
    page.setFitWidth(Math.floor(width));
    page.setFitHeight(Math.floor(height));
    double scale =
        getScene() == null || getScene().getWindow() == null
            ? 1
            : getScene().getWindow().getOutputScaleX();
    model.fit((int) (scale * width), (int) (scale * height));
  }

  private void show(PreviewViewModel.Shown shown) {
    BufferedImage picture = shown.picture();
    desk.setVisible(picture != null);
    page.setImage(picture == null ? null : image(picture));
    List.of(back, next, enlarge).forEach(button -> Nodes.showIf(button, picture != null));
    back.setDisable(shown.page() == 0);
    next.setDisable(!shown.hasNext());
    table.setVisible(shown.preview() instanceof ExportPreview.Rows);
    problem.setText(shown.problem());
    problem.setVisible(!shown.problem().isEmpty());
    position.setText("");
    if (shown.preview() instanceof ExportPreview.Pages pages) {
      position.setText(
          pages.hasMore()
              ? Texts.get("export.page", shown.page() + 1)
              : Texts.get("export.page-of", shown.page() + 1, pages.count()));
    } else if (shown.preview() instanceof ExportPreview.Rows rows) {
      fill(rows);
      position.setText(
          rows.hasMore()
              ? Texts.get("export.first-rows", rows.rows().size())
              : Texts.get("export.rows", rows.rows().size()));
    }
  }

  private void fill(ExportPreview.Rows rows) {
    table.getItems().clear();
    table.getColumns().clear();
    for (int at = 0; at < rows.headings().size(); at++) {
      int index = at;
      TableColumn<List<String>, String> column =
          new TableColumn<>(rows.headings().get(at).replace("\n", ", "));
      column.setCellValueFactory(
          cell -> new SimpleStringProperty(cell.getValue().get(index).replace("\n", ", ")));
      int letters =
          rows.rows().stream()
              .mapToInt(row -> row.get(index).length())
              .reduce(column.getText().length(), Math::max);
      column.setPrefWidth(Math.min(300, 26 + 8.5 * letters));
      column.setSortable(false);
      column.setReorderable(false);
      table.getColumns().add(column);
    }
    table.getItems().setAll(rows.rows());
  }

  private static Image image(BufferedImage picture) {
    int width = picture.getWidth();
    int height = picture.getHeight();
    WritableImage image = new WritableImage(width, height);
    int[] pixels = picture.getRGB(0, 0, width, height, null, 0, width);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return image;
  }
}
