package org.examwright.ui.tables.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Project;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.TypedText;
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
  private final SheetContent<T> subject;
  private final Page page;
  private final StringProperty filter = new SimpleStringProperty("");
  private final ReadOnlyObjectWrapper<List<SheetRow<T>>> shown =
      new ReadOnlyObjectWrapper<>(List.of());
  private final IntegerProperty revision = new SimpleIntegerProperty();
  private List<SheetRow<T>> rows = List.of();
  private List<SortKey<T>> orderings = List.of();

  /** It keeps up with the project only while its page is on show. */
  public SheetViewModel(Services services, SheetContent<T> subject, Page page) {
    workspace = services.workspace();
    dialogs = services.dialogs();
    this.subject = subject;
    this.page = page;
    Stream.<ObservableValue<?>>of(
            workspace.projectProperty(),
            workspace.scoredProperty(),
            workspace.pageProperty(),
            workspace.findProperty(),
            filter)
        .forEach(source -> source.addListener((property, was, now) -> refreshIfShowing()));
    workspace.onOpen(
        opened -> {
          rows = SheetRow.carriedOver(rows, List.of(), subject::key);
          filter.set("");
          refreshIfShowing();
        });
    refreshIfShowing();
  }

  public SheetContent<T> subject() {
    return subject;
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

  public StringProperty filterProperty() {
    return filter;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** "72 exams", or "3 of 72 exams". */
  public String summary() {
    String all = Words.count(rows.size(), subject.noun());
    return shown().size() == rows.size() ? all : Words.number(shown().size()) + " of " + all;
  }

  public void sortBy(List<SortKey<T>> next) {
    orderings = next;
    refresh();
  }

  void showAll() {
    filter.set("");
    workspace.findProperty().set("");
  }

  private void refreshIfShowing() {
    if (workspace.pageProperty().get() == page) {
      refresh();
    }
  }

  private void refresh() {
    rows = SheetRow.carriedOver(rows, subject.items(workspace.problem()), subject::key);
    String sought = (filter.get() + " " + workspace.findProperty().get()).strip();
    List<String> words = sought.isEmpty() ? List.of() : List.of(sought.split("\\s+", -1));
    List<SheetRow<T>> next = new ArrayList<>(rows);
    if (!words.isEmpty()) {
      next.removeIf(row -> !matches(row.item(), words));
    }
    SortKey.sort(next, orderings);
    if (!next.equals(shown())) {
      shown.set(next);
    }
    revision.set(revision.get() + 1);
  }

  private boolean matches(T item, List<String> words) {
    String text =
        subject.columns().stream()
            .map(column -> column.shown().apply(item))
            .collect(Collectors.joining("\n"))
            .toLowerCase(Locale.ROOT);
    return words.stream()
        .allMatch(
            word -> text.contains(word.toLowerCase(Locale.ROOT)) || subject.hides(item, word));
  }

  /** Changes one cell, or throws {@link InvalidValueException} and changes nothing. */
  public void set(SheetRow<T> row, SheetColumn<T> column, String text) {
    if (!row.isGone()) {
      String what = column.title().toLowerCase(Locale.ROOT) + " of " + subject.name(row.item());
      replace("Change " + what, row, column.write(row.item(), text));
    }
  }

  /** Changes a whole item, or throws {@link InvalidValueException} and changes nothing. */
  public void replace(String step, SheetRow<T> row, T item) {
    if (!row.isGone()) {
      PendingEdit<T> draft = draft();
      draft.put(row.position(), item);
      apply(step, draft);
    }
  }

  /** Adds an item with a stand-in's values, and returns its row. */
  public List<SheetRow<T>> add() {
    PendingEdit<T> draft = draft();
    draft.add();
    return attempt("Add " + subject.noun(), "Nothing was added", draft);
  }

  /** Adds this item, or throws {@link InvalidValueException} and changes nothing. */
  public List<SheetRow<T>> add(T item) {
    PendingEdit<T> draft = draft();
    draft.put(draft.add(), item);
    return apply("Add " + subject.noun(), draft);
  }

  public void delete(List<SheetRow<T>> doomed) {
    if (doomed.isEmpty()) {
      return;
    }
    Set<SheetRow<T>> going = new HashSet<>(doomed);
    List<T> kept = rows.stream().filter(row -> !going.contains(row)).map(SheetRow::item).toList();
    String what = doomed.size() == 1 ? subject.name(doomed.get(0).item()) : count(doomed.size());
    Project before = workspace.project();
    workspace.editProblem("Delete " + what, problem -> subject.keeping(problem, kept));
    if (!workspace.project().equals(before)) {
      workspace.say("Deleted " + what + SideEffects.between(before, workspace.project()));
    }
  }

  /** Copies the first row's values in these columns to the other rows. */
  public void fillDown(List<SheetRow<T>> targets, List<SheetColumn<T>> columns) {
    PendingEdit<T> draft = draft();
    for (SheetColumn<T> column : columns) {
      targets.forEach(row -> write(draft, row, column, column.text().apply(targets.get(0).item())));
    }
    attempt("Fill down " + count(targets.size()), "Nothing was changed", draft);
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
      workspace.say("There is no text on the clipboard");
      return List.of();
    }
    PendingEdit<T> draft = draft();
    if (draft.startsWithHeader(lines)) {
      draft.merge(lines);
    } else if (selected.isEmpty()) {
      draft.append(lines);
    } else if (lines.size() == 1) {
      draft.overwrite(Collections.nCopies(selected.size(), lines.get(0)), selected, columns);
    } else {
      draft.overwrite(
          lines, shown().subList(shown().indexOf(selected.get(0)), shown().size()), columns);
    }
    String what = count(draft.touched().size());
    Project before = workspace.project();
    List<SheetRow<T>> written = attempt("Paste " + what, "Nothing was pasted", draft);
    if (!written.isEmpty()) {
      workspace.say(
          (workspace.project().equals(before) ? "Nothing changed in " : "Pasted ")
              + what
              + (draft.ignored().isEmpty() ? "" : ", leaving out " + Words.list(draft.ignored())));
    }
    return written;
  }

  private void write(PendingEdit<T> draft, SheetRow<T> row, SheetColumn<T> column, String text) {
    draft.write(row.position(), column, text, subject.name(row.item()));
  }

  private List<SheetRow<T>> attempt(String step, String failure, PendingEdit<T> draft) {
    if (!draft.faults().isEmpty()) {
      dialogs.inform(failure, "Correct these and try again.", draft.faults());
      return List.of();
    }
    try {
      return apply(step, draft);
    } catch (InvalidValueException e) {
      dialogs.error(failure, TypedText.reason(e));
      return List.of();
    }
  }

  private List<SheetRow<T>> apply(String step, PendingEdit<T> draft) {
    int before = rows.size();
    workspace.edit(step, project -> subject.changing(project, draft.items()));
    Set<Object> keys = draft.touched().stream().map(subject::key).collect(Collectors.toSet());
    List<SheetRow<T>> written =
        rows.stream().filter(row -> keys.contains(subject.key(row.item()))).toList();
    if (rows.size() > before && !new HashSet<>(shown()).containsAll(written)) {
      showAll();
    }
    return written;
  }

  private PendingEdit<T> draft() {
    return new PendingEdit<>(subject, workspace.problem());
  }

  private String count(int items) {
    return Words.count(items, subject.noun());
  }
}
