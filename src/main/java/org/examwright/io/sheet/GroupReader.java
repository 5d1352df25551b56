package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;
import org.examwright.io.sheet.values.YesNo;
import org.examwright.model.Group;
import org.examwright.model.InvalidValueException;

/** Reads groups, with a row for each group or a row for each group and exam. */
final class GroupReader {
  /** For each group, how many of it sit each exam. */
  private final Map<String, Map<String, Integer>> groups = new LinkedHashMap<>();

  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, Integer> sizes = new HashMap<>();
  private final ExamList exams;
  private String above = "";

  GroupReader(ExamList exams) {
    this.exams = exams;
  }

  void read(Rows rows) {
    if (rows.require(Field.GROUP, Field.SIZE, Field.EXAMS)) {
      DurationUnit unit = ColumnFormats.unit(rows);
      above = "";
      rows.forEach(() -> row(rows, unit));
    }
  }

  private Rows.Fate row(Rows rows, DurationUnit unit) {
    String written =
        rows.plan().columnsOf(Field.GROUP).stream()
            .map(rows::cell)
            .map(Ids::read)
            .collect(Collectors.joining(" "))
            .strip();
    boolean sized = !Ids.tidy(rows.get(Field.SIZE)).isEmpty();
    if (written.isEmpty()
        && (above.isEmpty()
            || (sized && rows.count(Field.SIZE, "a size") != sizes.getOrDefault(above, -1)))) {
      throw new InvalidValueException("It has no group");
    }
    if (written.isEmpty()) {
      rows.notes().add("A blank group was read as the same as above.");
    }
    String id =
        written.isEmpty() ? above : spellings.computeIfAbsent(Text.fold(written), key -> written);
    above = id;
    int size =
        sized || !sizes.containsKey(id)
            ? new Group(id, Ids.wholeNumber(rows.get(Field.SIZE), "the group's size"), List.of())
                .size()
            : sizes.get(id);
    sizes.put(id, size);
    Map<String, Integer> own = groups.computeIfAbsent(id, key -> new LinkedHashMap<>());
    int before = own.size();
    List<String> codes = codes(rows);
    for (String code : codes) {
      rows.attempt(
          () -> {
            ExamList.Entry exam =
                exams.exam(Ids.read(code), !rows.get(Field.DURATION).isEmpty(), rows.notes());
            ExamList.describe(exam, rows, unit);
            exam.inGroup = true;
            own.merge(exam.id, size, Math::max);
          });
    }
    if (own.isEmpty()) {
      throw rows.nothingTaken("It has no exam");
    }
    return own.size() > before ? Rows.Fate.TAKEN : Rows.Fate.MERGED;
  }

  /** Listed in the cells, or ticked under their codes. */
  private List<String> codes(Rows rows) {
    List<String> codes = new ArrayList<>();
    for (int column : rows.plan().columnsOf(Field.EXAMS)) {
      String cell = rows.cell(column);
      String heading = rows.plan().heading(column);
      if (YesNo.isMark(cell)
          && !heading.isEmpty()
          && (exams.codes().knows(heading) || !Heading.of(heading).isKnown())) {
        codes.addAll(YesNo.isYes(cell) ? List.of(heading) : List.of());
      } else {
        codes.addAll(exams.has(cell) ? List.of(cell) : Ids.list(Ids.tidy(cell)));
      }
    }
    return codes;
  }

  /** Where only some of a group sit an exam, they are taken to sit its larger exams as well. */
  List<Group> groups(Notes notes) {
    List<Group> all = new ArrayList<>();
    groups.forEach(
        (id, own) -> {
          List<Integer> levels = own.values().stream().distinct().sorted().toList();
          for (int i = 0; i < levels.size(); i++) {
            int level = levels.get(i);
            all.add(
                new Group(
                    levels.size() == 1 ? id : id + " (part " + (i + 1) + ")",
                    level - (i == 0 ? 0 : levels.get(i - 1)),
                    own.keySet().stream()
                        .filter(exam -> own.getOrDefault(exam, 0) >= level)
                        .toList()));
          }
          if (levels.size() > 1) {
            notes.add(
                "Groups whose size differs from exam to exam were divided, keeping all their exams apart",
                id);
          }
        });
    return all;
  }
}
