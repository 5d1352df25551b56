package org.examwright.io.itc;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Words;
import org.jspecify.annotations.Nullable;

/** An instance's lines, sorted under their headers, with every declared count checked. */
final class ItcSections {
  private final String file;
  private final Map<ItcSection, List<ItcLine>> lines = new EnumMap<>(ItcSection.class);
  private @Nullable Open open;
  private int lastLine;

  private record Open(ItcSection section, ItcLine header, int declared, List<ItcLine> lines) {}

  ItcSections(String file, String text) throws BadFileException {
    this.file = file;
    int number = 0;
    for (Iterator<String> rest = text.lines().iterator(); rest.hasNext(); ) {
      ItcLine line = ItcLine.of(file, ++number, rest.next());
      if (line.cells().isEmpty()) {
        continue;
      }
      lastLine = number;
      if (line.cells().get(0).startsWith("[")) {
        finish("");
        start(line);
      } else {
        add(line);
      }
    }
    finish("; the file may be cut short");
    for (ItcSection section : ItcSection.values()) {
      if (!lines.containsKey(section) && (section.counted || section == ItcSection.WEIGHTS)) {
        throw endsWithout("a [" + section.title + "] section");
      }
    }
  }

  List<ItcLine> of(ItcSection section) {
    return lines.getOrDefault(section, List.of());
  }

  BadFileException endsWithout(String what) {
    return BadFileException.atLine(
        file, Math.max(1, lastLine), "The file ends without " + what + "; it may be cut short");
  }

  private void start(ItcLine line) throws BadFileException {
    String header = String.join(",", line.cells());
    if (!header.endsWith("]")) {
      throw line.fault("The header " + BadFileException.quote(header) + " does not end with ]");
    }
    String[] parts = header.substring(1, header.length() - 1).split(":", 2);
    ItcSection section = named(parts[0].strip(), line);
    int declared = section.most;
    if (section.counted) {
      String count = parts.length > 1 ? parts[1].strip() : "";
      declared = line.whole(count, "The number of " + section.noun + "s", section.most);
    }
    open = new Open(section, line, declared, new ArrayList<>());
    if (lines.put(section, open.lines()) != null) {
      throw line.fault("There is a second [" + section.title + "] section");
    }
  }

  private static ItcSection named(String title, ItcLine line) throws BadFileException {
    for (ItcSection section : ItcSection.values()) {
      if (section.title.equalsIgnoreCase(title)) {
        return section;
      }
    }
    throw line.fault(BadFileException.quote(title) + " is not a section of an ITC 2007 exam file");
  }

  private void add(ItcLine line) throws BadFileException {
    if (open == null) {
      throw line.fault(
          "An ITC 2007 exam file starts with a header such as [Exams:607], not "
              + BadFileException.quote(String.join(", ", line.cells())));
    }
    if (open.lines().size() == open.declared()) {
      String count = Words.count(open.declared(), open.section().noun);
      throw line.fault(
          open.section().counted
              ? "The header on line "
                  + open.header().number()
                  + " declares "
                  + count
                  + ", but more follow"
              : "There are more than the limit of " + count);
    }
    open.lines().add(line);
  }

  private void finish(String hint) throws BadFileException {
    if (open != null && open.section().counted && open.lines().size() < open.declared()) {
      throw open.header()
          .fault(
              "The header declares "
                  + Words.count(open.declared(), open.section().noun)
                  + ", but the section has "
                  + Words.number(open.lines().size())
                  + hint);
    }
  }
}
