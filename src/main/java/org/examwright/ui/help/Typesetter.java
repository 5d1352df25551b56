package org.examwright.ui.help;

import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.StrongEmphasis;
import org.examwright.ui.common.Nodes;
import org.examwright.ui.text.Texts;

/**
 * Turns the manual's blocks into controls. A web view would add half again to the package's size.
 *
 * @param here the page that links start from
 * @param width of the column of text
 */
record Typesetter(Bookmark here, ObservableValue<Double> width, Consumer<Bookmark> go) {
  Region block(Node block) {
    if (block instanceof Heading heading) {
      return Nodes.paragraph(Markdown.words(heading), "heading-" + heading.getLevel());
    }
    if (block instanceof FencedCodeBlock || block instanceof IndentedCodeBlock) {
      return code(Markdown.words(block));
    }
    if (block instanceof ListBlock) {
      return list(block);
    }
    if (block instanceof TableBlock) {
      return table(block);
    }
    return block.getFirstChild() instanceof Image image ? picture(image) : flow(block, List.of());
  }

  /** In a text area, so that a command can be copied. */
  private static Region code(String code) {
    TextArea area = new TextArea(code);
    area.setEditable(false);
    area.setAccessibleText(Texts.get("help.example"));
    area.setPrefRowCount((int) code.lines().count() + 1);
    area.setMinHeight(Region.USE_PREF_SIZE);
    return area;
  }

  private Region list(Node list) {
    VBox lines = new VBox(5);
    for (Node item : Markdown.children(list)) {
      Label mark =
          Nodes.label(list instanceof OrderedList ? lines.getChildren().size() + 1 + "." : "•");
      mark.setMinWidth(22);
      VBox content = new VBox(5);
      Markdown.children(item).forEach(part -> content.getChildren().add(block(part)));
      lines.getChildren().add(new HBox(mark, Nodes.growing(content)));
    }
    return lines;
  }

  private Region table(Node table) {
    List<List<Node>> rows =
        Markdown.children(table).stream()
            .flatMap(section -> Markdown.children(section).stream())
            .map(Markdown::children)
            .toList();
    GridPane grid = new GridPane();
    grid.getStyleClass().add("table");
    double[] wanted = new double[rows.get(0).size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < wanted.length; column++) {
        Node cell = rows.get(row).get(column);
        TextFlow flow = flow(cell, row == 0 ? List.of("strong") : List.of());
        flow.getStyleClass().add(row == 0 ? "head" : "body");
        grid.add(flow, column, row);
        wanted[column] = Math.max(wanted[column], lettersWanted(Markdown.words(cell)));
      }
    }
    for (double letters : wanted) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(100 * letters / Arrays.stream(wanted).sum());
      grid.getColumnConstraints().add(column);
    }
    return grid;
  }

  /** No word should break, while a long sentence may take several lines. */
  private static double lettersWanted(String cell) {
    int longestWord = Stream.of(cell.split(" ", -1)).mapToInt(String::length).max().orElse(0);
    return 2 + Math.max(longestWord, Math.min(cell.length(), 4 * Math.sqrt(cell.length())));
  }

  private Region picture(Image image) {
    URL file = Chapter.class.getResource(Chapter.FOLDER + image.getDestination());
    ImageView view =
        new ImageView(Objects.requireNonNull(file, image.getDestination()).toExternalForm());
    view.setPreserveRatio(true);
    view.setAccessibleText(Markdown.words(image));
    view.fitWidthProperty().bind(width.map(room -> Math.min(room - 2, view.getImage().getWidth())));
    VBox frame = new VBox(view);
    frame.getStyleClass().add("picture");
    frame.setMinWidth(0);
    frame.setMaxWidth(Region.USE_PREF_SIZE);
    return frame;
  }

  private TextFlow flow(Node parent, List<String> styles) {
    TextFlow flow = new TextFlow();
    flow.setLineSpacing(2);
    Markdown.children(parent).forEach(inline -> write(inline, styles, flow));
    return flow;
  }

  private void write(Node inline, List<String> styles, TextFlow flow) {
    Optional<Bookmark> target =
        inline instanceof Link link ? here.follow(link.getDestination()) : Optional.empty();
    if (target.isPresent()) {
      Hyperlink link = Nodes.link(Markdown.words(inline), () -> go.accept(target.get()));
      flow.getChildren().add(link);
    } else if (inline.getFirstChild() == null) {
      Text text = new Text(Markdown.words(inline));
      text.getStyleClass().addAll(styles);
      text.getStyleClass().add(inline instanceof Code ? "code" : "prose");
      flow.getChildren().add(text);
    } else {
      List<String> inner = new ArrayList<>(styles);
      if (inline instanceof StrongEmphasis || inline instanceof Emphasis) {
        inner.add(inline instanceof Emphasis ? "emphasis" : "strong");
      }
      Markdown.children(inline).forEach(part -> write(part, inner, flow));
    }
  }
}
