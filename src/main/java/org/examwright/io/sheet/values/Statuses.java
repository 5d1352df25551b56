package org.examwright.io.sheet.values;

import java.util.Set;
import java.util.regex.Pattern;

/** The ways in which an office keeps a row in a list and says that it no longer counts. */
public final class Statuses {
  private static final Set<String> OFF =
      Set.copyOf(
          Text.words(
              "w drop dropped withdrawn withdrew cancelled canceled deleted deregistered unenrolled waitlisted inactive exempt exempted transferred declined rejected refused expired closed unavailable abgemeldet storniert abgelehnt gesperrt annule refuse baja anulada cancelado trancado"));
  private static final Pattern ON =
      Pattern.compile(
          "(is )?(active|available|approved|enabled|in use|use|used?( for exams)?|include|bookable|usable|enrolled|registered|(sits|sitting|takes|taking) (the )?exam|aktiv|verfugbar|actif|disponible|activo|ativo)");
  private static final Pattern LEFT_ON =
      Pattern.compile(
          "(date (of )?)?(drop(ped)?|withdraw(n|al)?|cancell?(ed|ation)|deleted|deregistered|unenrolled)( ?(on|at|date))?");
  private static final Pattern STAFF =
      Pattern.compile("(editing)?teacher|instructor|lecturer|tutor|ta|observer|auditor|staff");

  private static final Pattern BREAK =
      Pattern.compile(
          "lunch( ?(break|time))?|break|(public |bank )?holiday|no exams?|(mittags)?pause|feiertag|ferie");

  private Statuses() {}

  private static String plain(String text) {
    return Text.fold(text).replaceAll("\\P{L}+", " ").strip();
  }

  /** "Active" or "Withdrawn", above yes and no. */
  public static boolean headsSwitch(String heading) {
    return ON.matcher(plain(heading)).matches() || headsExclusions(heading);
  }

  private static boolean headsExclusions(String heading) {
    String word = plain(heading).replaceFirst("^is ", "");
    return heading.length() > 1 && (OFF.contains(word) || word.matches("blocked|excluded"));
  }

  /** "Dropped on", above a date for those who did. */
  public static boolean headsLeavingDates(String heading) {
    return LEFT_ON.matcher(plain(heading)).matches();
  }

  /** Whether this cell, under this heading, takes its row out of the list. */
  public static boolean isOff(String heading, String cell) {
    if (Ids.tidy(cell).isEmpty()) {
      return false;
    }
    if (YesNo.isMark(cell) && headsSwitch(heading)) {
      return YesNo.isYes(cell) == headsExclusions(heading);
    }
    return OFF.contains(Text.fold(cell).replaceFirst(" out$", ""));
  }

  /** A calendar has rows for the times between its periods too. */
  public static boolean isBreak(String cell) {
    return BREAK.matcher(Text.fold(cell)).matches();
  }

  /** A course's members, as a learning platform lists them, include those who teach it. */
  public static boolean isStaff(String cell) {
    return STAFF.matcher(Text.fold(cell)).matches();
  }
}
