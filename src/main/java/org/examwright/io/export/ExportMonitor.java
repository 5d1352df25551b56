package org.examwright.io.export;

/** Follows an export, and may cancel it. Called often, on the exporting thread. */
@FunctionalInterface
public interface ExportMonitor {
  ExportMonitor NONE = fraction -> true;

  /**
   * @param fraction of the work done, from 0 to 1
   * @return false to cancel
   */
  boolean proceed(double fraction);
}
