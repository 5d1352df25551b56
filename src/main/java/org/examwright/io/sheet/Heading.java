package org.examwright.io.sheet;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Text;

/**
 * What a column's heading says.
 *
 * @param plural whether it says "students" rather than "student"
 * @param strange how many of its words mean nothing to us
 * @param named the field that it names as a phrase, if any
 */
record Heading(Set<Topic> topics, boolean plural, int strange, Field named) {
  private static final Pattern BREAKS =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
  private static final Set<String> SMALL_WORDS =
      Set.copyOf(
          Text.words("max maximum of the in de du d l la le des del da do di der s may can full"));

  /** Without its accent, the Vietnamese for a subject is also short for Monday. */
  private static final Pattern MONDAY = Pattern.compile("(?i)^mon\\b(?! (hoc|thi))");

  private static final int LONGEST = 80;
  private static final Set<Field> MAY_BE_BESIDE_THE_POINT =
      EnumSet.of(Field.WEEK, Field.GROUP, Field.SIZE, Field.INVIGILATOR, Field.NAME);

  static Heading of(String text) {
    Set<Topic> topics = EnumSet.noneOf(Topic.class);
    boolean plural = false;
    int strange = 0;
    String spaced =
        text.length() > LONGEST
            ? ""
            : BREAKS
                .matcher(MONDAY.matcher(text).replaceFirst("Monday"))
                .replaceAll(" ")
                .replace("#", " number ")
                .replace("º", "o");
    List<String> words = Text.words(Text.fold(spaced).replaceAll("\\P{L}+", " "));
    for (String word : words) {
      List<Topic> found = topicsOf(word, 0);
      topics.addAll(found);
      plural |= !found.isEmpty() && word.endsWith("s") && Topic.of(word).isEmpty();
      strange += found.isEmpty() && !SMALL_WORDS.contains(word) ? 1 : 0;
    }
    return new Heading(
        topics,
        plural,
        strange,
        Text.hasDigit(text) ? Field.IGNORED : Phrases.named(String.join(" ", words)));
  }

  /** Also takes plurals, and splits run-on words such as "studentid" and "Prüfungsnummer". */
  private static List<Topic> topicsOf(String word, int depth) {
    for (String ending : List.of("", "s", "es", "en", "e")) {
      int stem = word.length() - ending.length();
      Optional<Topic> topic =
          word.endsWith(ending) && (ending.isEmpty() || stem > 2)
              ? Topic.of(word.substring(0, stem))
              : Optional.empty();
      if (topic.isPresent()) {
        return List.of(topic.get());
      }
    }
    int shortest = word.chars().anyMatch(Character::isIdeographic) ? 1 : 2;
    for (int cut = word.length() - shortest; cut > shortest && depth < 2; cut--) {
      List<Topic> head = topicsOf(word.substring(0, cut), 2);
      List<Topic> tail = head.isEmpty() ? head : topicsOf(word.substring(cut), depth + 1);
      if (!tail.isEmpty()) {
        return Stream.concat(head.stream(), tail.stream()).toList();
      }
    }
    return List.of();
  }

  boolean says(Topic... any) {
    return Arrays.stream(any).anyMatch(topics::contains);
  }

  boolean saysOnly(Topic... allowed) {
    return !topics.isEmpty() && List.of(allowed).containsAll(topics);
  }

  /** Whether it is mostly made of words that headings use. */
  boolean isKnown() {
    return named != Field.IGNORED || (!topics.isEmpty() && strange <= topics.size());
  }

  /** "Course leader" and "student email" name neither a course nor a student. */
  boolean isBesideThePoint() {
    return says(Topic.OTHER, Topic.STAFF, Topic.GROUP, Topic.CLASH, Topic.WEEK, Topic.INVIGILATOR);
  }

  /** How well it names the field: 0 for not at all. Of several columns the best takes the field. */
  int fit(Field field) {
    if (field == named && field != Field.IGNORED) {
      return 24;
    }
    int fit = isBesideThePoint() && !MAY_BE_BESIDE_THE_POINT.contains(field) ? 0 : plainFit(field);
    return fit == 0 ? 0 : Math.max(1, 4 * fit - 3 * strange);
  }

  private int plainFit(Field field) {
    return switch (field) {
      case STUDENT -> student();
      case STUDENT_NAME ->
          says(Topic.NAME, Topic.GIVEN) && saysOnly(Topic.STUDENT, Topic.NAME, Topic.GIVEN)
              ? (says(Topic.STUDENT, Topic.GIVEN) ? 4 : 2)
              : 0;
      case SURNAME -> only(Topic.FAMILY, 4, Topic.STUDENT, Topic.NAME);
      case STATUS -> says(Topic.STATUS) ? 4 : 0;
      case EXAM -> exam();

      case TITLE ->
          says(Topic.TITLE, Topic.NAME)
                  && saysOnly(Topic.TITLE, Topic.NAME, Topic.EXAM, Topic.SUBJECT)
              ? (says(Topic.EXAM, Topic.SUBJECT) ? 4 : says(Topic.TITLE) ? 3 : 1)
              : 0;
      case DEPARTMENT -> only(Topic.DEPARTMENT, 3, Topic.EXAM, Topic.NAME, Topic.ID);
      case DURATION ->
          says(Topic.DURATION)
              ? 5
              : says(Topic.MINUTES)
                  ? 4
                  : says(Topic.HOURS) && !says(Topic.START, Topic.END)
                      ? 2
                      : only(Topic.TIME, 1, Topic.EXAM);
      case HEAD_COUNT -> headCount();
      case MAY_SPLIT -> says(Topic.SPLIT) ? 4 : 0;
      case ROOM ->
          says(Topic.ROOM)
              ? only(
                  Topic.ROOM,
                  says(Topic.ID) ? 5 : 4,
                  Topic.ID,
                  Topic.NUMBER,
                  Topic.EXAM,
                  Topic.BUILDING)
              : saysOnly(Topic.ID, Topic.NUMBER) ? 1 : 0;
      case ROOM_NAME ->
          says(Topic.NAME, Topic.TITLE) && saysOnly(Topic.NAME, Topic.TITLE, Topic.ROOM, Topic.EXAM)
              ? (says(Topic.NAME) ? 3 : 2)
              : 0;
      case BUILDING -> only(Topic.BUILDING, 3, Topic.NAME, Topic.ID, Topic.NUMBER);
      case SEATS ->
          says(Topic.SEATS) && !says(Topic.TYPE, Topic.MINUTES)
              ? (says(Topic.EXAM) ? 6 : 4)
              : says(Topic.COUNT) ? 2 : 0;
      case PENALTY -> says(Topic.PENALTY) ? 4 : only(Topic.WEIGHT, 1);
      case DATE -> says(Topic.DATE) ? (says(Topic.END) ? 1 : 4) : says(Topic.DAY) ? 2 : 0;
      case WEEK -> only(Topic.WEEK, 4, Topic.NUMBER, Topic.EXAM);
      case WEEKDAY -> says(Topic.DAY) ? 1 : 0;
      case START ->
          says(Topic.END, Topic.DURATION, Topic.MINUTES)
              ? 0
              : says(Topic.START)
                  ? 5
                  : says(Topic.TIME) ? 3 : says(Topic.PERIOD, Topic.HOURS) ? 1 : 0;
      case END -> says(Topic.END) ? 4 : 0;
      case RULE -> says(Topic.RULE, Topic.TYPE) && !says(Topic.ID, Topic.NUMBER) ? 4 : 0;
      case EXAMS -> says(Topic.EXAM, Topic.SUBJECT) ? 4 : 0;
      case ROOMS -> says(Topic.ROOM) ? 4 : 0;
      case WHEN -> says(Topic.WHEN) ? 4 : says(Topic.DATE, Topic.TIME, Topic.PERIOD) ? 2 : 0;
      case NUMBER -> saysOnly(Topic.NUMBER, Topic.DAY, Topic.COUNT) ? 3 : 0;
      case WEIGHT -> says(Topic.WEIGHT, Topic.PENALTY) ? 4 : 0;
      default -> fitForPeople(field);
    };
  }

  private int fitForPeople(Field field) {
    return switch (field) {
      case GROUP -> only(Topic.GROUP, 4, Topic.ID, Topic.NAME, Topic.STUDENT);
      case SIZE ->
          says(Topic.COUNT, Topic.STUDENT, Topic.ENROLMENT)
                  && saysOnly(
                      Topic.COUNT,
                      Topic.STUDENT,
                      Topic.ENROLMENT,
                      Topic.NUMBER,
                      Topic.GROUP,
                      Topic.EXAM)
              ? 4
              : 0;
      case INVIGILATOR ->
          saysOnly(Topic.INVIGILATOR, Topic.STAFF, Topic.ID, Topic.NUMBER)
              ? (says(Topic.INVIGILATOR, Topic.STAFF) ? 4 : 1)
                  + (says(Topic.ID, Topic.NUMBER) ? 1 : 0)
              : 0;
      case NAME ->
          says(Topic.NAME, Topic.GIVEN)
                  && saysOnly(Topic.NAME, Topic.GIVEN, Topic.INVIGILATOR, Topic.STAFF)
              ? (says(Topic.GIVEN) ? 4 : 3)
              : 0;
      default -> 0;
    };
  }

  /** The fit if it says the one topic, and otherwise only the others. */
  private int only(Topic needed, int fit, Topic... others) {
    return says(needed)
            && topics.stream().allMatch(topic -> topic == needed || List.of(others).contains(topic))
        ? fit
        : 0;
  }

  private int student() {
    if (says(Topic.STUDENT, Topic.STUDENT_ID)
        && saysOnly(Topic.STUDENT, Topic.STUDENT_ID, Topic.ID, Topic.NUMBER, Topic.ENROLMENT)) {
      return says(Topic.ID, Topic.NUMBER, Topic.STUDENT_ID) ? 5 : 4;
    }
    return says(Topic.NUMBER) && saysOnly(Topic.ENROLMENT, Topic.NUMBER)
        ? 2
        : only(Topic.ID, 1, Topic.NUMBER);
  }

  private int exam() {
    if (says(Topic.EXAM, Topic.SUBJECT)
        && saysOnly(Topic.EXAM, Topic.SUBJECT, Topic.ID, Topic.NUMBER, Topic.ENROLMENT)) {
      return says(Topic.ID) ? 5 : says(Topic.EXAM) ? 4 : 3;
    }
    return only(Topic.ID, 1);
  }

  private int headCount() {
    if (!saysOnly(
        Topic.COUNT,
        Topic.ENROLMENT,
        Topic.STUDENT,
        Topic.NUMBER,
        Topic.EXAM,
        Topic.SEATS,
        Topic.NAME)) {
      return 0;
    }
    if (says(Topic.COUNT) || (says(Topic.STUDENT) && says(Topic.NUMBER) && plural)) {
      return 6;
    }
    return says(Topic.NAME)
        ? 0
        : says(Topic.ENROLMENT) || (says(Topic.STUDENT) && plural) ? 3 : only(Topic.SEATS, 1);
  }
}
