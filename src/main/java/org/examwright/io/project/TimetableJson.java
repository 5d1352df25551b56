package org.examwright.io.project;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.examwright.io.file.BadFileException;
import org.examwright.io.json.Json;
import org.examwright.io.json.JsonFields;
import org.examwright.model.Booking;
import org.examwright.model.Duty;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Pin;
import org.examwright.model.Placement;
import org.examwright.model.SeatList;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;
import org.examwright.model.Words;

/** The fields {@code timetable}, {@code seats} and {@code duties} of a project or of a run. */
final class TimetableJson {
  private final Map<String, Placement> placements = new HashMap<>();
  private final Map<String, Pin> pins = new HashMap<>();
  private final Map<String, List<SeatList>> seats = new HashMap<>();

  private TimetableJson() {}

  static void write(Timetable timetable, Json json) {
    json.withAll(
            "timetable",
            new TreeMap<>(timetable.placements()).entrySet(),
            placed ->
                writePlacement(placed.getKey(), placed.getValue())
                    .with("pin", timetable.pins().get(placed.getKey())))
        .withUnless(
            "seats",
            new TreeMap<>(timetable.seats())
                .entrySet().stream()
                    .flatMap(
                        exam ->
                            exam.getValue().stream().map(list -> writeSeats(exam.getKey(), list)))
                    .toList(),
            List.of())
        .withUnless(
            "duties",
            timetable.duties().stream().map(TimetableJson::writeDuty).toList(),
            List.of());
  }

  static Timetable read(JsonFields json) throws BadFileException {
    TimetableJson read = new TimetableJson();
    json.objects("timetable", read::readPlacement);
    json.objects("seats", read::readSeats);
    return new Timetable(
        read.placements, read.pins, read.seats, json.objects("duties", TimetableJson::readDuty));
  }

  private static Json writePlacement(String exam, Placement placement) {
    return new Json()
        .with("exam", exam)
        .with("period", placement.period())
        .withAll(
            "rooms",
            placement.seatings(),
            hall -> new Json().with("room", hall.room()).with("seats", hall.seats()))
        .withUnless(
            "bookings",
            placement.bookings().stream().map(TimetableJson::writeBooking).toList(),
            List.of());
  }

  private Placement readPlacement(JsonFields json) throws BadFileException {
    String exam = json.text("exam");
    json.require("rooms");
    Placement placement =
        new Placement(
            json.text("period"),
            json.objects("rooms", hall -> new Seating(hall.text("room"), hall.whole("seats"))),
            json.objects("bookings", TimetableJson::readBooking));
    if (placements.put(exam, placement) != null) {
      throw new InvalidValueException(Words.exam(exam) + " is placed twice");
    }
    if (json.has("pin")) {
      pins.put(exam, json.choice("pin", Pin.values()));
    }
    return placement;
  }

  private static Json writeBooking(Booking booking) {
    return new Json()
        .with("candidate", booking.candidate())
        .withUnless("delay", booking.delay(), 0)
        .withUnless("room", booking.room(), "")
        .withUnless("pinned", booking.pinned(), false);
  }

  private static Booking readBooking(JsonFields json) {
    return new Booking(
        json.text("candidate"),
        json.optionalWhole("delay"),
        json.optionalText("room"),
        json.flag("pinned"));
  }

  private static Json writeSeats(String exam, SeatList list) {
    return new Json()
        .with("exam", exam)
        .with("start", list.start().toString())
        .with("room", list.room())
        .with("candidates", list.candidates())
        .with("seats", list.seats());
  }

  private SeatList readSeats(JsonFields json) {
    SeatList list =
        new SeatList(start(json), json.text("room"), json.texts("candidates"), json.texts("seats"));
    seats.computeIfAbsent(json.text("exam"), exam -> new ArrayList<>()).add(list);
    return list;
  }

  private static Json writeDuty(Duty duty) {
    return new Json()
        .with("invigilator", duty.invigilator())
        .with("start", duty.start().toString())
        .withUnless("room", duty.room(), "")
        .withUnless("pinned", duty.pinned(), false);
  }

  private static Duty readDuty(JsonFields json) {
    return new Duty(
        json.text("invigilator"), start(json), json.optionalText("room"), json.flag("pinned"));
  }

  private static LocalDateTime start(JsonFields json) {
    return json.moment("start", LocalDateTime::parse, "2027-01-11T09:30");
  }
}
