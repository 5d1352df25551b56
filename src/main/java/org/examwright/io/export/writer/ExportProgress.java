package org.examwright.io.export.writer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoublePredicate;
import org.examwright.model.Words;

/** The progress and warnings of one export. */
public final class ExportProgress {
  private final DoublePredicate monitor;
  private final Set<String> warnings = new LinkedHashSet<>();
  private long expected;
  private long done;
  private String extent = "";

  public ExportProgress(DoublePredicate monitor) {
    this.monitor = monitor;
  }

  public void expect(long steps) {
    expected += steps;
  }

  public void step() {
    done++;
    if (!monitor.test(Math.min(1, done / (double) Math.max(1, expected)))) {
      throw new CancellationException("The export was cancelled");
    }
  }

  /** For work that counts as one step of this, and can be cancelled on its way. */
  public ExportProgress part() {
    return new ExportProgress(fraction -> monitor.test((done + fraction) / Math.max(1, expected)));
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public void wrote(long count, String noun) {
    extent = Words.count(count, noun);
  }

  public String extent() {
    return extent;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
