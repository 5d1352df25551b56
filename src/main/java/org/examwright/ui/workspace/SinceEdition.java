package org.examwright.ui.workspace;

import org.examwright.model.Changes;
import org.examwright.model.PublishedEdition;

/** How the timetable differs from the latest edition. */
public record SinceEdition(PublishedEdition edition, Changes changes) {}
