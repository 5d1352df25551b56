package org.examwright.ui.tables.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Project;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Dialogs;
import org.examwright.ui.workspace.Page;
import org.examwright.ui.workspace.Services;
import org.examwright.ui.workspace.Workspace;

/**
 * The one mechanism behind every table: which rows are shown and in what order, and every change to
 * them, each as one named undo step.
 */
public final class SheetViewModel<T> {
  private final Workspace workspace;
  private final Dialogs dialogs;
  private final SheetContent<T> content;
  private final Page page;

  private final ReadOnlyObjectWrapper<List<SheetRow<T>>> shown =
      new ReadOnlyObjectWrapper<>(List.of());
  private final IntegerProperty revision = new SimpleIntegerProperty();
  private final ShownColumns<T> shownColumns;
  private final Map<SheetColumn<T>, Set<String>> onlyValues = new HashMap<>();
  private List<SheetRow<T>> rows = List.of();
  private List<SortKey<T>> sortKeys = List.of();

  /** It keeps up with the project only while its page is on show. */
  public SheetViewModel(Services services, SheetContent<T> content, Page page) {
    workspace = services.workspace();
    dialogs = services.dialogs();
    this.content = content;
    this.page = page;
    shownColumns = new ShownColumns<>(content.columns());
    Stream.<ObservableValue<?>>of(
            workspace.projectProperty(),
            workspace.scoredProperty(),
            workspace.pageProperty(),
            workspace.findProperty())
        .forEach(source -> source.addListener((property, was, now) -> refreshIfShowing()));
    workspace.onOpen(
        opened -> {
          rows = SheetRow.carriedOver(rows, List.of(), content::key);
          shownColumns.reset();
          onlyValues.clear();
          refreshIfShowing();
        });
    refreshIfShowing();
  }

  public SheetContent<T> content() {
    return content;
  }

  /** Changes only when rows come, go or change places. */
  ReadOnlyObjectProperty<List<SheetRow<T>>> shownProperty() {
    return shown.getReadOnlyProperty();
  }

  public List<SheetRow<T>> shown() {
    return shown.get();
  }

  /** Changes whenever a cell may have. */
  ObservableValue<Number> revision() {
    return revision;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** "72 exams", or "3 of 72 exams". */
  public String summary() {
    String all = count(rows.size());
    return shown().size() == rows.size() ? all : Texts.get("tables.some-of", shown().size(), all);
  }

  public void sortBy(List<SortKey<T>> next) {
    sortKeys = next;
    refresh();
  }

  public void showAll() {
    onlyValues.clear();
    workspace.findProperty().set("");
    refresh();
  }

  /** The columns on show. Pasted rows without a header fill them in order. */
  public List<SheetColumn<T>> columns() {
    return shownColumns.list();
  }

  public void setShown(SheetColumn<T> column, boolean wanted) {
    shownColumns.set(column, wanted);
    onlyValues.remove(column);
    refresh();
  }

  List<T> items() {
    return rows.stream().map(SheetRow::item).toList();
  }

  /** How many rows have each value, in the column's own order. */
  public Map<String, Long> valuesIn(SheetColumn<T> column) {
    List<SheetRow<T>> sorted = new ArrayList<>(rows);
    SortKey.sort(sorted, List.of(new SortKey<>(column, false)));
    return sorted.stream()
        .collect(
            Collectors.groupingBy(
                row -> column.reading(row.item()), LinkedHashMap::new, Collectors.counting()));
  }

  /** Shows only the rows with one of these values; with none, every row. */
  public void showOnly(SheetColumn<T> column, Set<String> values) {
    onlyValues.put(column, values);
    onlyValues.values().removeIf(Set::isEmpty);
    refresh();
  }

  Set<String> onlyIn(SheetColumn<T> column) {
    return onlyValues.getOrDefault(column, Set.of());
  }

  private void refreshIfShowing() {
    if (workspace.pageProperty().get() == page) {
      refresh();
    }
  }

  private void refresh() {
    List<T> items = content.items(workspace.project());
    rows = SheetRow.carriedOver(rows, items, content::key);
    shownColumns.showThoseNeededBy(items);
    String sought = workspace.findProperty().get().strip();
    List<String> words = sought.isEmpty() ? List.of() : List.of(sought.split("\\s+", -1));
    List<SheetRow<T>> next = new ArrayList<>(rows);
    if (!words.isEmpty()) {
      next.removeIf(row -> !matches(row.item(), words));
    }
    onlyValues.forEach(
        (column, values) -> next.removeIf(row -> !values.contains(column.reading(row.item()))));
    SortKey.sort(next, sortKeys);
    if (!next.equals(shown())) {
      shown.set(next);
    }
    revision.set(revision.get() + 1);
  }

  private boolean matches(T item, List<String> words) {
    String text =
        content.columns().stream()
            .map(column -> column.shown().apply(item))
            .collect(Collectors.joining("\n"))
            .toLowerCase(Locale.ROOT);
    return words.stream()
        .allMatch(
            word -> text.contains(word.toLowerCase(Locale.ROOT)) || content.isFoundBy(item, word));
  }

  /** Changes one cell, or throws {@link InvalidValueException} and changes nothing. */
  public void set(SheetRow<T> row, SheetColumn<T> column, String text) {
    if (!row.isGone()) {
      String title = column.title().toLowerCase(Locale.ROOT);
      replace(
          Texts.get("tables.step.change", title, content.name(row.item())),
          row,
          column.write(row.item(), text));
    }
  }

  /** Changes a whole item, or throws {@link InvalidValueException} and changes nothing. */
  public void replace(String step, SheetRow<T> row, T item) {
    if (!row.isGone()) {
      PendingEdit<T> edit = newEdit();
      edit.put(row.position(), item);
      apply(step, edit);
    }
  }

  /** Adds an item with a stand-in's values, and returns its row. */
  public List<SheetRow<T>> add() {
    PendingEdit<T> edit = newEdit();
    edit.add();
    return attempt(content.say(SheetContent.Phrase.ADD), Texts.get("tables.not-added"), edit);
  }

  /** Adds this item, or throws {@link InvalidValueException} and changes nothing. */
  public List<SheetRow<T>> add(T item) {
    PendingEdit<T> edit = newEdit();
    edit.put(edit.add(), item);
    return apply(content.say(SheetContent.Phrase.ADD), edit);
  }

  public void delete(List<SheetRow<T>> doomed) {
    if (doomed.isEmpty()) {
      return;
    }
    Set<SheetRow<T>> going = new HashSet<>(doomed);
    List<T> kept = rows.stream().filter(row -> !going.contains(row)).map(SheetRow::item).toList();
    String what = doomed.size() == 1 ? content.name(doomed.get(0).item()) : count(doomed.size());
    Project before = workspace.project();
    workspace.editProblem(
        Texts.get("tables.step.delete", what), problem -> content.keeping(problem, kept));
    if (!workspace.project().equals(before)) {
      workspace.say(
          Texts.get("tables.deleted", what) + SideEffects.between(before, workspace.project()));
    }
  }

  /** Copies the first row's values in these columns to the other rows. */
  public void fillDown(List<SheetRow<T>> targets, List<SheetColumn<T>> columns) {
    PendingEdit<T> edit = newEdit();
    for (SheetColumn<T> column : columns) {
      targets.forEach(row -> write(edit, row, column, column.text().apply(targets.get(0).item())));
    }
    attempt(
        Texts.get("tables.step.fill-down", count(targets.size())),
        Texts.get("tables.not-changed"),
        edit);
  }

  public String copy(List<SheetRow<T>> sources, List<SheetColumn<T>> columns, boolean withHeader) {
    List<List<String>> lines = new ArrayList<>();
    if (withHeader) {
      lines.add(columns.stream().map(SheetColumn::title).toList());
    }
    for (SheetRow<T> row : sources) {
      lines.add(columns.stream().map(column -> column.text().apply(row.item())).toList());
    }
    return TabText.write(lines);
  }

  /**
   * Pastes all of the text or, saying why, none of it. Returns the rows written.
   *
   * @param selected the selected rows; with none, the text makes new rows
   * @param columns those on show, from the first selected one to the last
   */
  public List<SheetRow<T>> paste(
      String text, List<SheetRow<T>> selected, List<SheetColumn<T>> columns) {
    List<List<String>> lines = TabText.read(text);
    if (lines.isEmpty()) {
      workspace.say(Texts.get("tables.paste.no-text"));
      return List.of();
    }
    PendingEdit<T> edit = newEdit();
    if (edit.startsWithHeader(lines) && !areValues(lines.get(0), columns)) {
      edit.merge(lines);
    } else if (selected.isEmpty()) {
      edit.append(lines);
    } else if (lines.size() == 1) {
      edit.overwrite(Collections.nCopies(selected.size(), lines.get(0)), selected, columns);
    } else {
      edit.overwrite(
          lines, shown().subList(shown().indexOf(selected.get(0)), shown().size()), columns);
    }
    String what = count(edit.touched().size());
    Project before = workspace.project();
    List<SheetRow<T>> written =
        attempt(Texts.get("tables.step.paste", what), Texts.get("tables.not-pasted"), edit);
    if (!written.isEmpty()) {
      String done =
          workspace.project().equals(before)
              ? Texts.get("tables.paste.same", what)
              : Texts.get("tables.paste.done", what);
      workspace.say(
          edit.ignored().isEmpty()
              ? done
              : Texts.get("tables.paste.leaving-out", done, Words.list(edit.ignored())));
    }
    return written;
  }

  /** Whether some row holds these very cells, as when the pin "period" has been copied. */
  private boolean areValues(List<String> cells, List<SheetColumn<T>> columns) {
    return cells.size() <= columns.size()
        && items().stream()
            .map(
                item ->
                    columns.stream()
                        .limit(cells.size())
                        .map(column -> column.text().apply(item))
                        .toList())
            .anyMatch(cells::equals);
  }

  private void write(PendingEdit<T> edit, SheetRow<T> row, SheetColumn<T> column, String text) {
    edit.write(row.position(), column, text, content.name(row.item()));
  }

  /** Changes each of these items, or says why not and changes none. */
  public void changeEach(String step, List<SheetRow<T>> targets, UnaryOperator<T> change) {
    PendingEdit<T> edit = newEdit();
    targets.forEach(row -> edit.put(row.position(), change.apply(row.item())));
    attempt(step, Texts.get("tables.not-changed"), edit);
  }

  private List<SheetRow<T>> attempt(String step, String failure, PendingEdit<T> edit) {
    Optional<String> refusal = Optional.empty();
    if (edit.faults().isEmpty()) {
      try {
        return apply(step, edit);
      } catch (InvalidValueException e) {
        refusal = Optional.of(TypedText.reason(e));
      }
    }
    if (refusal.isEmpty() || edit.touched().size() > 1) {
      edit.seekRowFaults();
    }
    if (edit.faults().isEmpty()) {
      dialogs.error(failure, refusal.orElseThrow());
    } else {
      dialogs.inform(failure, Texts.get("tables.correct-these"), edit.faults());
    }
    return List.of();
  }

  private List<SheetRow<T>> apply(String step, PendingEdit<T> edit) {
    int before = rows.size();
    workspace.edit(step, project -> content.changing(project, edit.items()));
    Set<Object> keys = edit.touched().stream().map(content::key).collect(Collectors.toSet());
    List<SheetRow<T>> written =
        rows.stream().filter(row -> keys.contains(content.key(row.item()))).toList();
    if (rows.size() > before && !new HashSet<>(shown()).containsAll(written)) {
      showAll();
    }
    return written;
  }

  private PendingEdit<T> newEdit() {
    return new PendingEdit<>(content, workspace.project(), columns());
  }

  private String count(int items) {
    return content.say(SheetContent.Phrase.COUNT, items);
  }
}
