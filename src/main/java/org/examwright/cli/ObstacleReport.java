package org.examwright.cli;

import java.util.ArrayList;
import java.util.List;
import org.examwright.io.json.Json;
import org.examwright.solver.analysis.Obstacle;

/** What makes a problem impossible, as {@code analyse} and {@code solve} report it. */
final class ObstacleReport {
  private ObstacleReport() {}

  static List<Json> json(List<Obstacle> obstacles) {
    return obstacles.stream()
        .map(
            obstacle ->
                new Json()
                    .with("message", obstacle.message())
                    .with("exams", obstacle.exams())
                    .with("remedy", obstacle.remedy()))
        .toList();
  }

  static void print(List<Obstacle> obstacles, Console console) {
    List<String> lines = new ArrayList<>();
    for (Obstacle obstacle : obstacles) {
      lines.add(obstacle.headline());
      obstacle.mainReasons().forEach(reason -> lines.add("  - " + reason));
      lines.add("  Remedy: " + obstacle.remedy());
    }
    console.section("Why no timetable can obey every hard rule", lines);
  }
}
