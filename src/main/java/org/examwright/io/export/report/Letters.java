package org.examwright.io.export.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.examwright.io.export.content.ReportColumn;
import org.examwright.io.export.content.ReportTable;
import org.examwright.io.export.content.Wording;
import org.examwright.model.Changes;
import org.examwright.model.IdOrder;
import org.examwright.model.Problem;
import org.examwright.model.Sitting;
import org.examwright.model.SittingChange;

/** The sheet for a mail merge: one row for each person to tell, with all that they must know. */
final class Letters {
  private static final String STUDENT = "Student";

  private record Letter(String role, String id, String name, String email, String message) {}

  private final Problem earlier;
  private final Problem problem;
  private final List<Letter> letters = new ArrayList<>();

  Letters(Changes changes, List<DutyChange> duties) {
    earlier = changes.before().problem();
    problem = changes.after().problem();
    changes.all().stream()
        .filter(change -> change.sitting().named())
        .collect(
            Collectors.groupingBy(
                change -> change.sitting().student(),
                () -> new TreeMap<>(IdOrder.NATURAL),
                Collectors.mapping(this::sentence, Collectors.joining(" "))))
        .forEach((student, message) -> letters.add(toStudent(student, message)));
    duties.stream()
        .collect(
            Collectors.groupingBy(
                duty -> duty.person().id(),
                () -> new TreeMap<>(IdOrder.NATURAL),
                Collectors.toList()))
        .values()
        .forEach(own -> letters.add(toInvigilator(own)));
  }

  /** Someone who has withdrawn from everything may be known only to the earlier edition. */
  private Letter toStudent(String id, String message) {
    return new Letter(
        STUDENT,
        id,
        either(problem.studentNames(), earlier.studentNames(), id),
        either(problem.studentEmails(), earlier.studentEmails(), id),
        message);
  }

  private static String either(Map<String, String> now, Map<String, String> before, String id) {
    return now.getOrDefault(id, before.getOrDefault(id, ""));
  }

  private static Letter toInvigilator(List<DutyChange> own) {
    DutyChange first = own.get(0);
    return new Letter(
        "Invigilator",
        first.person().id(),
        first.person().name(),
        first.person().email(),
        own.stream().map(DutyChange::sentence).collect(Collectors.joining(" ")));
  }

  private String sentence(SittingChange change) {
    Sitting own = change.sitting();
    Sitting was = Objects.requireNonNullElse(change.was(), own);
    String exam = Wording.exam(own.exam());
    String place = own.exam().needsRoom() ? " (" + problem.roomNames().withSeat(own) + ")" : "";
    String now = "on " + when(own) + place + ".";
    return switch (change.kind()) {
      case ADDED -> "You sit " + exam + " " + now;
      case REMOVED -> removal(own);
      case NEW_TIME ->
          exam
              + (own.start().isBefore(was.start()) ? " is now earlier" : " is now later")
              + ": you sit it "
              + now
              + " It was on "
              + when(was)
              + ".";
      case NEW_ROOM -> "You have a new room for " + exam + ", " + now;
      case NEW_SEAT -> "You have a new seat for " + exam + ", " + now;
      case NEW_LENGTH -> exam + " now ends at another time: you sit it " + now;
    };
  }

  private String removal(Sitting was) {
    String id = was.exam().id();
    String exam = Wording.exam(was.exam()) + " on " + when(was);
    if (!problem.hasExam(id)) {
      return exam + " is cancelled.";
    }
    return problem.exam(id).students().contains(was.student())
        ? exam + " will not take place then. Its new time is to be arranged."
        : "You are no longer entered for " + exam + ".";
  }

  private static String when(Sitting own) {
    return Wording.when(own.start(), own.end());
  }

  ReportTable<?> table(UnaryOperator<String> links) {
    return ReportTable.of(
        "Mail merge",
        letters,
        List.of(
            ReportColumn.of("Role", Letter::role),
            ReportColumn.of("Id", Letter::id),
            ReportColumn.of("Name", Letter::name),
            ReportColumn.of("Email", Letter::email),
            ReportColumn.of("Message", Letter::message),
            ReportColumn.<Letter>of(
                    "Link", letter -> letter.role().equals(STUDENT) ? links.apply(letter.id()) : "")
                .unlessBlank()));
  }

  /** Those whom a mail merge would miss, in an office that keeps addresses. */
  long withoutAddress() {
    long without = letters.stream().filter(letter -> letter.email().isEmpty()).count();
    return without == letters.size() && problem.studentEmails().isEmpty() ? 0 : without;
  }
}
