package org.examwright.io.export;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.examwright.io.ProjectFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.model.Arrangements;
import org.examwright.model.Booking;
import org.examwright.model.Duty;
import org.examwright.model.Exam;
import org.examwright.model.Invigilator;
import org.examwright.model.Placement;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Room;
import org.examwright.model.Seating;
import org.examwright.model.Timetable;

/**
 * Times every report of a solved project, and of ten copies of it held side by side. Give it the
 * project's file, and then the names of any reports to keep to. Run it with {@code -Xmx2g}.
 */
public final class ExportBenchmark {
  private static final int COPIES = 10;

  private ExportBenchmark() {}

  public static void main(String[] arguments) throws BadFileException, IOException {
    Project project = ProjectFiles.open(Path.of(arguments[0])).value();
    Project large = copies(project);
    List<String> only = List.of(arguments).subList(1, arguments.length);
    System.out.println(
        "| report | format | size | CPU seconds | ten times: size | CPU seconds | ratio |");
    for (Report report : Report.values()) {
      for (Format format :
          only.isEmpty() || only.contains(report.key()) ? report.formats() : List.<Format>of()) {
        // The first run only warms the compiler.
        time(project, report, format);
        Timed one = time(project, report, format);
        Timed ten = time(large, report, format);
        System.out.printf(
            Locale.ROOT,
            "| %s | %s | %s | %.2f | %s | %.2f | %.1f |%n",
            report.key(),
            format.extension(),
            one.extent,
            one.seconds,
            ten.extent,
            ten.seconds,
            ten.seconds / one.seconds);
      }
    }
  }

  private record Timed(String extent, double seconds) {}

  /** The changes are from an empty timetable, which is the most there can be. */
  private static Timed time(Project project, Report report, Format format)
      throws BadFileException, IOException {
    ExportRequest request =
        ExportRequest.of(project, report, format)
            .withEarlier(
                report.needsEarlier() ? new Edition(project.problem(), Timetable.EMPTY) : null);
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    Path folder = Files.createTempDirectory("export-benchmark");
    try {
      // Each export starts as a command does, with no sittings worked out.
      System.gc();
      long before = system.getProcessCpuTime();
      Exported exported = Exporter.export(request, folder.resolve("out"), ExportMonitor.NONE);
      return new Timed(exported.extent(), (system.getProcessCpuTime() - before) / 1e9);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** The copies share the periods and nothing else. Reports need none of the rules about exams. */
  public static Project copies(Project project) {
    Problem problem = project.problem();
    List<Exam> exams = new ArrayList<>();
    List<Room> rooms = new ArrayList<>();
    List<Invigilator> people = new ArrayList<>();
    List<Duty> duties = new ArrayList<>();
    Map<String, Arrangements> arrangements = new HashMap<>();
    Map<String, Placement> placements = new HashMap<>();
    for (int copy = 0; copy < COPIES; copy++) {
      String mark = Character.toString('A' + copy);
      UnaryOperator<String> id = old -> old.isEmpty() ? "" : mark + old;
      problem
          .exams()
          .forEach(
              exam ->
                  exams.add(
                      exam.withId(id.apply(exam.id()))
                          .withStudents(exam.students().stream().map(id).toList())));
      problem.rooms().forEach(room -> rooms.add(room.withId(id.apply(room.id()))));
      problem.invigilators().forEach(person -> people.add(Invigilator.of(id.apply(person.id()))));
      problem.arrangements().forEach((student, own) -> arrangements.put(id.apply(student), own));
      project
          .timetable()
          .placements()
          .forEach((exam, placement) -> placements.put(id.apply(exam), copy(placement, id)));
      for (Duty duty : project.timetable().duties()) {
        duties.add(
            new Duty(id.apply(duty.invigilator()), duty.start(), id.apply(duty.room()), false));
      }
    }
    Problem large =
        Problem.of(exams, rooms, problem.periods(), List.of(), problem.weights())
            .withArrangements(arrangements)
            .withInvigilators(people)
            .withExamDay(problem.examDay());
    return Project.of(project.name(), large)
        .withTimetable(Timetable.of(placements).seated(large).withDuties(duties));
  }

  private static Placement copy(Placement placement, UnaryOperator<String> id) {
    return placement
        .withSeatings(
            placement.seatings().stream()
                .map(hall -> new Seating(id.apply(hall.room()), hall.seats()))
                .toList())
        .withBookings(
            placement.bookings().stream()
                .map(
                    own ->
                        new Booking(
                            id.apply(own.candidate()), own.delay(), id.apply(own.room()), false))
                .toList());
  }
}
