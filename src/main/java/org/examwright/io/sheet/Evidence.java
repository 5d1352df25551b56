package org.examwright.io.sheet;

/**
 * All that speaks for or against a reading of a sheet, and by how much. The reading with the
 * highest sum is used if that is {@link #ENOUGH}, no other comes {@link #CLOSE}, and nothing
 * objects to it.
 */
enum Evidence {
  // A column's heading.
  SURELY_NAMED(7),
  NAMED(5),
  PERHAPS_NAMED(2),
  NAMED_OTHERWISE(-5),

  // A column's values.
  TELLING_VALUES(3),
  FITTING_VALUES(1),
  UNFIT_VALUES(-9),
  EMPTY(-2),
  FOLLOWS_ITS_KEY(1),
  VARIES_FOR_ONE_KEY(-4),
  UNIQUE_KEY(3),
  REPEATED_KEY(-3),
  SPARSE_KEY(-3),
  NUMBERS_THE_ROWS(-3),
  WORDS_AS_CODES(-2),
  CODES_BESIDE_THEIR_TITLES(4),
  LIKE_THE_OTHER_KEY(-3),
  MIXED_FORMS(-3),
  LISTS_AS_CODES(-8),
  COUNTS_AS_IDS(
      -8, Objection.READING, "its students would be small, scattered numbers, like head counts"),
  TIMES_AS_CODES(-12, Objection.READING, "its students or exams would be named like days or times"),
  ANSWERS_AS_CODES(
      -12, Objection.READING, "its students or exams would be named like rooms, sides or answers"),
  EXAMS_AS_STUDENTS(-12, Objection.READING, "its students would be named like the codes of exams"),
  UNNAMED_COUNTS(-1, Objection.READING, "nothing says that its numbers are head counts"),

  // The other tables.
  MEETS(7),
  MEETS_IN_PART(2),
  ALIKE_IN_FORM(1),
  UNLIKE_IN_FORM(-3),
  MEETS_NO_EXAM(-3),
  JOINS_NOTHING(-5, Objection.ROLE, "none of its codes is that of an exam in the other tables"),
  STRANGERS(-2, Objection.ROLE, "its exams are unlike those of the other tables"),
  NOT_STUDENTS(-2, Objection.ROLE, "its students are unlike those of the other tables"),
  LEAVES_OUT_EXAMS(
      -3,
      Objection.ROLE,
      "it would leave out some exams that have enrolments, or only repeat them"),
  NOBODY_SITS(0, Objection.ROLE, "no other table has its exams or says who sits them"),
  NAMES_NOBODY(-10),
  SAME_HEADINGS(6),
  ROLE_IS_NEEDED(3),
  ROLE_IS_FILLED(-2),

  // The sheet as a whole.
  SHEET_NAMED_SO(5),
  SHEET_NAMED_OTHERWISE(-2),
  NAMED_AFTER_AN_EXAM(5),
  NAMED_AFTER_NO_CODE(
      0, Objection.READING, "it has only its name to say what exam its students sit"),
  BEGINS_AGAIN(
      -9,
      Objection.READING,
      "it would be the list of one exam, though it names some students several times"),
  MISSING_COLUMN(-7),
  FURTHER_COLUMN(1),
  DEFINING_COLUMN(7),
  LACKS_ITS_MARK(-10),
  LEAVES_A_KEY_UNUSED(-7),
  LEAVES_MORE_UNREAD(
      -3, Objection.READING, "a column with more of its students or exams would not be read"),
  ROWS_AS_STUDENTS(-3, Objection.READING, "its students would only be the numbers of its rows"),
  NAMES_BESIDE_IDS(
      -5,
      Objection.READING,
      "its students would go by their names, though a column of ids tells more of them apart"),
  SEVERAL_ALIKE(5),
  TIMES_ALONG_THE_TOP(9),
  ROWS_ARE_ALIKE(-12),
  A_TIMETABLE(
      -9,
      Objection.READING,
      "it looks like a timetable, with days or times along its top and exams in its cells"),
  OUT_OF_DATE(0, Objection.IF_ANOTHER, "its name says that it is out of date"),
  OF_THE_PAST(0, Objection.IF_ANOTHER, "it seems to hold marks, withdrawals or exemptions"),
  A_DIARY(0, Objection.IF_ANOTHER, "it has times for people, rooms or meetings"),
  INCOMPLETE(0, Objection.IF_ANOTHER, "it lacks a column that is needed"),
  BARE_PERCENTAGES(0, Objection.ROLE, "nothing says that its percentages are extra time"),

  // What reading it gives.
  MOST_ROWS_LOST(-8),
  ROWS_REPEAT(-3),
  MOST_ROWS_REPEAT(-4),
  STUDENTS_RECUR(3),
  EXAMS_RECUR(2),
  MORE_STUDENTS_THAN_EXAMS(2),
  ONE_EXAM_EACH(-3),
  A_REGISTER(
      -3,
      Objection.READING,
      "each student would sit one exam, as if it listed their programmes or classes"),
  FEW_STUDENTS_EACH(
      -5,
      Objection.READING,
      "its exams would have only a student or two each, as if those were their teachers"),
  TOO_MANY_EXAMS_EACH(-9, Objection.READING, "its students would sit dozens of exams each");

  static final int ENOUGH = 8;
  static final int CLOSE = 1;

  /** What the officer is asked, however well the reading does otherwise. */
  enum Objection {
    NONE,
    /** How the table is to be read. */
    READING,
    /** What it lists, unless the officer has said. */
    ROLE,
    /** The same, if another table has its role and no such flaw. */
    IF_ANOTHER
  }

  final int weight;
  final Objection objection;
  final String reason;

  Evidence(int weight) {
    this(weight, Objection.NONE, "");
  }

  Evidence(int weight, Objection objection, String reason) {
    this.weight = weight;
    this.objection = objection;
    this.reason = reason;
  }
}
