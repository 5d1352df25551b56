package org.examwright.cli;

import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import org.examwright.io.json.Json;
import org.examwright.model.Duty;
import org.examwright.model.Words;
import org.examwright.rota.Hiring;
import org.examwright.rota.Rota;
import org.examwright.rota.RotaChange;
import org.examwright.rota.RotaFault;
import org.jspecify.annotations.Nullable;

/** A rota, as {@code rota}, {@code check} and {@code solve} report it. */
record RotaReport(Rota rota) {
  Json json() {
    // Without people there is no rota, and so nothing to find fault with.
    List<RotaFault> faults = rota.problem().invigilators().isEmpty() ? List.of() : rota.faults();
    return new Json()
        .with("sound", rota.isSound())
        .with("needed", rota.needed())
        .with("duties", rota.filled())
        .with("invigilatorDays", rota.invigilatorDays())
        .with("minutesFromFairLoad", rota.minutesFromFairLoad())
        .with("faults", faults.stream().map(RotaReport::json).toList());
  }

  private static Json json(RotaFault fault) {
    return at(fault.start())
        .with("room", fault.room())
        .with("kind", Words.key(fault.kind()))
        .with("invigilator", fault.duties().isEmpty() ? null : fault.duties().get(0).invigilator())
        .with("count", fault.count())
        .with("message", fault.message());
  }

  Json json(RotaChange change) {
    return new Json()
        .with("from", json(change.from()))
        .with("to", json(change.to()))
        .with("message", change.message(rota));
  }

  private static @Nullable Json json(@Nullable Duty duty) {
    return duty == null
        ? null
        : at(duty.start()).with("room", duty.room()).with("invigilator", duty.invigilator());
  }

  static Json json(Hiring hiring) {
    return at(hiring.start())
        .with("rooms", hiring.rooms())
        .with("candidates", hiring.candidates())
        .with("duties", hiring.duties())
        .with("seniors", hiring.seniors())
        .with("reserves", hiring.reserves())
        .with("atOnce", hiring.atOnce())
        .with("minutes", hiring.minutes());
  }

  private static Json at(LocalDateTime start) {
    return new Json()
        .with("date", start.toLocalDate().toString())
        .with("start", start.toLocalTime().toString());
  }

  String summary() {
    return (rota.isSound()
            ? "The rota is sound: "
            : "The rota has " + Words.count(rota.faults().size(), "fault") + ": ")
        + Words.count(rota.filled(), "duty", "duties")
        + (rota.filled() < rota.needed() ? " of " + Words.number(rota.needed()) : "")
        + " in "
        + Words.count(rota.invigilatorDays(), "invigilator-day")
        + ", and nobody is more than "
        + Words.duration(rota.minutesFromFairLoad())
        + " from a fair load.";
  }

  /** For a command that is not about the rota. */
  String verdict() {
    return rota.warning().map(warning -> warning + ", with 'examwright rota'.").orElse(summary());
  }

  List<String> faults() {
    return rota.faults().stream().map(RotaFault::message).toList();
  }

  void printHiring(Console console) {
    List<Hiring> hiring = rota.hiring();
    console.print("The project has no invigilators, so no rota is made.");
    if (hiring.isEmpty()) {
      console.print("No room is opened, so none is needed.");
      return;
    }
    TextTable table = new TextTable(1);
    table.row("Start", "Rooms", "Candidates", "Duties", "Seniors", "Reserves", "To hire");
    for (Hiring start : hiring) {
      table.row(
          Words.moment(start.start()),
          Words.number(start.rooms()),
          Words.number(start.candidates()),
          Words.number(start.duties()),
          Words.number(start.seniors()),
          Words.number(start.reserves()),
          Words.number(start.atOnce()));
    }
    console.section("Invigilators needed", table.lines());
    Hiring peak = hiring.stream().max(Comparator.comparingInt(Hiring::atOnce)).orElseThrow();
    console.print("");
    console.print(
        "Hire at least "
            + Words.count(peak.atOnce(), "invigilator")
            + ", as "
            + Words.moment(peak.start())
            + " needs. The season has "
            + Words.count(rota.needed(), "duty", "duties")
            + ", of "
            + Words.count(
                Math.round(hiring.stream().mapToLong(Hiring::minutes).sum() / 60.0), "hour")
            + " in all.");
  }
}
