package org.examwright.io.export;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.examwright.model.Words;

/** The progress and warnings of one export. */
final class Job {
  private final ExportMonitor monitor;
  private final Set<String> warnings = new LinkedHashSet<>();
  private long expected;
  private long done;
  private String extent = "";

  Job(ExportMonitor monitor) {
    this.monitor = monitor;
  }

  void expect(long steps) {
    expected += steps;
  }

  void step() {
    done++;
    if (!monitor.proceed(Math.min(1, done / (double) Math.max(1, expected)))) {
      throw new CancellationException("The export was cancelled");
    }
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void wrote(long count, String noun) {
    extent = Words.count(count, noun);
  }

  Exported result() {
    return new Exported(extent, List.copyOf(warnings));
  }
}
