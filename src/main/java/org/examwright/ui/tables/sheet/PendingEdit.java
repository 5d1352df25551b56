package org.examwright.ui.tables.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Project;
import org.examwright.model.Words;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.text.Texts;

/** A table's items while many cells are being changed. It gathers every fault, and applies none. */
final class PendingEdit<T> {
  private static final int MOST_SOUGHT = 30;

  private final SheetContent<T> content;
  private final List<SheetColumn<T>> shown;
  private final Project project;
  private final List<T> items;
  private final Set<Integer> touched = new LinkedHashSet<>();
  private final Map<Integer, String> origins = new LinkedHashMap<>();
  private final Set<Integer> faulty = new HashSet<>();
  private final List<String> faults = new ArrayList<>();
  private final List<String> ignored = new ArrayList<>();

  PendingEdit(SheetContent<T> content, Project project, List<SheetColumn<T>> shown) {
    this.content = content;
    this.shown = shown;
    this.project = project;
    items = new ArrayList<>(content.items(project));
  }

  List<T> items() {
    return items;
  }

  /** The items that were written to or added. */
  List<T> touched() {
    return touched.stream().map(items::get).toList();
  }

  List<String> faults() {
    return faults;
  }

  /** Pasted headers that name no column. */
  List<String> ignored() {
    return ignored;
  }

  /** Returns the new item's position. */
  int add() {
    items.add(content.fresh(items, project.problem()));
    touched.add(items.size() - 1);
    return items.size() - 1;
  }

  void put(int position, T item) {
    items.set(position, item);
    touched.add(position);
  }

  /** A fault is reported as being in {@code where}. */
  void write(int position, SheetColumn<T> column, String text, String where) {
    origins.put(position, where);
    try {
      put(position, column.write(items.get(position), text));
    } catch (InvalidValueException e) {
      faulty.add(position);
      faults.add(Texts.get("tables.paste.fault", where, column.title(), TypedText.reason(e)));
    }
  }

  /**
   * Adds the faults that show only in a whole row, or between rows: a rule with one exam, a code
   * that is taken. The table stops at the first, so the rows are tried in halves.
   */
  void seekRowFaults() {
    seek(
        touched.stream()
            .filter(position -> origins.containsKey(position) && !faulty.contains(position))
            .toList(),
        new TreeSet<>());
    if (faults.size() >= MOST_SOUGHT) {
      faults.add(Texts.get("tables.paste.and-more"));
    }
  }

  private void seek(List<Integer> positions, Set<Integer> sound) {
    if (positions.isEmpty() || faults.size() >= MOST_SOUGHT) {
      return;
    }
    List<T> trial = new ArrayList<>(content.items(project));
    int own = trial.size();
    Stream.concat(sound.stream(), positions.stream())
        .sorted()
        .forEach(
            position -> {
              if (position < own) {
                trial.set(position, items.get(position));
              } else {
                trial.add(items.get(position));
              }
            });
    try {
      content.changing(project, trial);
      sound.addAll(positions);
    } catch (InvalidValueException e) {
      if (positions.size() == 1) {
        faults.add(
            Texts.get(
                "tables.paste.row-fault",
                origins.getOrDefault(positions.get(0), ""),
                TypedText.reason(e)));
      } else {
        seek(positions.subList(0, positions.size() / 2), sound);
        seek(positions.subList(positions.size() / 2, positions.size()), sound);
      }
    }
  }

  /**
   * Lays the lines over the rows and columns given. Lines left over become new items, provided that
   * they begin at the first column.
   */
  void overwrite(List<List<String>> lines, List<SheetRow<T>> rows, List<SheetColumn<T>> columns) {
    boolean whole = !columns.isEmpty() && columns.get(0).equals(fromFirstEditable().get(0));
    if (lines.size() > rows.size() && !whole) {
      faults.add(Texts.get("tables.paste.too-many-rows", lines.size(), rows.size()));
      return;
    }
    for (int line = 0; line < lines.size(); line++) {
      List<String> cells = lines.get(line);
      if (!isBlank(cells.subList(Math.min(cells.size(), columns.size()), cells.size()))) {
        faults.add(Texts.get("tables.paste.too-many-cells", where(line)));
      } else if (line < rows.size() || !isBlank(cells)) {
        int position = line < rows.size() ? rows.get(line).position() : add();
        for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
          write(position, columns.get(i), cells.get(i), where(line));
        }
      }
    }
  }

  void append(List<List<String>> lines) {
    overwrite(lines, List.of(), fromFirstEditable());
  }

  /** Whether at least half the cells of the first line name columns, and other lines follow. */
  boolean startsWithHeader(List<List<String>> lines) {
    List<String> names = lines.get(0).stream().filter(cell -> !cell.isBlank()).toList();
    long known = names.stream().filter(name -> columnCalled(name).isPresent()).count();
    return lines.size() > 1 && known > 0 && 2 * known >= names.size();
  }

  /** Each line under the header updates the item that it names, or adds one. */
  void merge(List<List<String>> lines) {
    Map<SheetColumn<T>, Integer> places = placesOf(lines.get(0));
    List<SheetColumn<T>> identity = content.identity();
    if (!places.keySet().containsAll(identity)) {
      faults.add(
          Texts.get(
              "tables.paste.header-needs",
              Words.list(identity.stream().map(SheetColumn::title).toList())));
      return;
    }
    Map<List<String>, Integer> known = new HashMap<>();
    for (int position = 0; position < items.size() && !identity.isEmpty(); position++) {
      known.put(identityOf(position), position);
    }
    for (int line = 1; line < lines.size(); line++) {
      if (!isBlank(lines.get(line))) {
        mergeLine(lines.get(line), where(line), places, known);
      }
    }
  }

  private void mergeLine(
      List<String> cells,
      String where,
      Map<SheetColumn<T>, Integer> places,
      Map<List<String>, Integer> known) {
    int faultsBefore = faults.size();
    int position = add();
    for (SheetColumn<T> column : content.identity()) {
      write(position, column, cell(cells, Objects.requireNonNull(places.get(column))), where);
    }
    if (faults.size() > faultsBefore) {
      return;
    }
    Integer earlier =
        content.identity().isEmpty() ? null : known.putIfAbsent(identityOf(position), position);
    if (earlier != null) {
      touched.remove(position);
      items.remove(position);
      if (touched.contains(earlier)) {
        faults.add(Texts.get("tables.paste.repeats", where, content.name(items.get(earlier))));
      }
    }
    int target = earlier == null ? position : earlier;
    // In the table's order, as a later column may depend on an earlier one.
    for (SheetColumn<T> column : content.columns()) {
      Integer place = places.get(column);
      if (place != null) {
        write(target, column, cell(cells, place), where);
      }
    }
  }

  private Map<SheetColumn<T>, Integer> placesOf(List<String> header) {
    Map<SheetColumn<T>, Integer> places = new LinkedHashMap<>();
    for (int place = 0; place < header.size(); place++) {
      Optional<SheetColumn<T>> column = columnCalled(header.get(place));
      boolean taken = column.isPresent() && places.putIfAbsent(column.get(), place) == null;
      if (!taken && !header.get(place).isBlank()) {
        ignored.add(header.get(place));
      }
    }
    return places;
  }

  private List<String> identityOf(int position) {
    return content.identity().stream()
        .map(column -> column.text().apply(items.get(position)))
        .toList();
  }

  private Optional<SheetColumn<T>> columnCalled(String header) {
    return content.columns().stream().filter(column -> column.answersTo(header)).findFirst();
  }

  private List<SheetColumn<T>> fromFirstEditable() {
    return shown.stream().dropWhile(column -> !column.isEditable()).toList();
  }

  private static String cell(List<String> cells, int place) {
    return place < cells.size() ? cells.get(place) : "";
  }

  private static boolean isBlank(List<String> cells) {
    return cells.stream().allMatch(String::isBlank);
  }

  private static String where(int line) {
    return Texts.get("tables.paste.row", line + 1);
  }
}
