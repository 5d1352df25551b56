package org.examwright.io.project;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.examwright.io.file.BadFileException;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/** The field {@code timetable} of a project or of a run. */
final class TimetableJson {
  private final Map<String, Placement> placements = new HashMap<>();
  private final Map<String, Pin> pins = new HashMap<>();

  private TimetableJson() {}

  static void write(Timetable timetable, JsonText json) {
    json.putAll(
        "timetable",
        new TreeMap<>(timetable.placements()).entrySet(),
        placed ->
            new JsonText()
                .put("exam", placed.getKey())
                .put("period", placed.getValue().period())
                .putAll(
                    "rooms",
                    placed.getValue().seatings(),
                    seating ->
                        new JsonText().put("room", seating.room()).put("seats", seating.seats()))
                .put("pin", timetable.pins().get(placed.getKey())));
  }

  static Timetable read(Fields json) throws BadFileException {
    TimetableJson read = new TimetableJson();
    json.objects("timetable", read::place);
    return new Timetable(read.placements, read.pins);
  }

  private Placement place(Fields json) throws BadFileException {
    String exam = json.text("exam");
    Placement placement =
        new Placement(
            json.text("period"),
            json.objects(
                "rooms", seating -> new Seating(seating.text("room"), seating.whole("seats"))));
    if (placements.put(exam, placement) != null) {
      throw new InvalidValueException(Words.exam(exam) + " is placed twice");
    }
    if (json.has("pin")) {
      pins.put(exam, json.choice("pin", Pin.values()));
    }
    return placement;
  }
}
