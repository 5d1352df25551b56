package org.examwright.io.export.content;

import java.util.List;

/** One calendar. The standard allows none without an event. */
public record EventList(String name, List<Event> events) {}
