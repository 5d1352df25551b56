package org.examwright.io.sheet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Room;

/** The exams or the rooms that other tables list, found by their codes or else by their names. */
final class Names {
  private static final String SHARED = "";

  private final Spellings codes = new Spellings(List.of());
  private final Set<String> patterns = new HashSet<>();
  private final Map<String, String> byName = new HashMap<>();

  static Names ofRooms(List<Room> rooms) {
    Names names = new Names();
    for (Room room : rooms) {
      List<String> own =
          Stream.of(
                  room.id(),
                  room.name(),
                  "Room " + room.id(),
                  room.id() + " " + room.name(),
                  room.name() + " " + room.id())
              .filter(name -> !name.isEmpty())
              .toList();
      for (String name : own) {
        names.add(
            room.id(),
            name,
            name + " " + room.building(),
            room.building() + " " + name,
            name + " " + room.campus());
      }
    }
    return names;
  }

  void add(String id, String... names) {
    codes.add(id);
    patterns.add(Ids.pattern(id));
    for (String name : names) {
      byName.merge(key(name), id, (one, other) -> one.equals(other) ? one : SHARED);
    }
  }

  private static String key(String name) {
    return String.join(" ", Text.words(Text.fold(name).replaceAll("[,()·-]", " ")));
  }

  boolean isEmpty() {
    return patterns.isEmpty();
  }

  /** Whether a listed code has the same pattern of letters and digits. */
  boolean isLike(String code) {
    return patterns.contains(Ids.pattern(code));
  }

  Optional<String> withCode(String text) {
    return codes.find(text).or(() -> codes.find(Ids.tidy(text)));
  }

  Optional<String> find(String text) {
    return withCode(text)
        .or(
            () ->
                Optional.ofNullable(byName.get(key(text)))
                    .filter(id -> !id.equals(SHARED) && !key(text).isEmpty()));
  }

  boolean isShared(String text) {
    return find(text).isEmpty() && SHARED.equals(byName.get(key(text)));
  }
}
