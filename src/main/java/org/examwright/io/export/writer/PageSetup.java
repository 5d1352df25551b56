package org.examwright.io.export.writer;

import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * What every page of a PDF has.
 *
 * @param letter whether the paper is US Letter, or else A4
 * @param institution its name, or empty
 * @param title that of the season
 * @param report the name of the report
 * @param edition such as "Draft 1", or empty
 */
public record PageSetup(
    boolean letter,
    String institution,
    @Nullable Logo logo,
    String title,
    String report,
    String edition,
    ZonedDateTime issued) {}
