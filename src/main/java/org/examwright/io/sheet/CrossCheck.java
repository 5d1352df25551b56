package org.examwright.io.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Spellings;
import org.examwright.io.sheet.values.Text;
import org.examwright.model.Exam;
import org.examwright.model.Problem;

/**
 * Makes a guess at a table's role earn its place. The tables that are beyond doubt give the exams'
 * codes and the students' ids, and every other table has to meet them.
 */
final class CrossCheck {
  private static final int SAMPLE_ROWS = 5_000;
  private static final int MOST_COMPARED = 5;

  private static final String NO_SUCH_EXAMS =
      "None of its codes is that of an exam in the enrolments.";
  private static final String ONE_EACH =
      "As enrolments, it would give each of its students one exam that no other table has.";

  private final List<Plan> given;
  private final Problem existing;
  private final List<RoleGuess.Guess> guesses;
  private final Map<Sheet, Plan> asEnrolments = new HashMap<>();
  private final Set<Sheet> trusted = new HashSet<>();
  private final Set<Sheet> rolls = new HashSet<>();
  private boolean hasFirmEnrolments;
  private KnownCodes listed = new KnownCodes(Set.of());
  private Spellings perhapsListed = listed.spellings();
  private KnownCodes exams = listed;
  private KnownCodes enrolled = listed;
  private KnownCodes students = listed;

  CrossCheck(List<Sheet> sheets, List<Plan> given, Problem existing) {
    this.given = given;
    this.existing = existing;
    List<Sheet> all =
        Stream.concat(sheets.stream(), given.stream().map(Plan::sheet)).distinct().toList();
    guesses = new ArrayList<>(sheets.stream().map(sheet -> RoleGuess.of(sheet, all)).toList());
  }

  /**
   * Headings alone do not make enrolments: marks, fees and teachers' courses have such headings
   * too. Beside a table of students and exams' codes, one that lacks either has to meet it.
   */
  private void doubtWeakEnrolments() {
    List<Plan> headed = beyondDoubt(Role.ENROLMENTS).toList();
    if (unsure(Role.ENROLMENTS).size() + headed.size() > 1 || !existing.exams().isEmpty()) {
      hasFirmEnrolments =
          headed.stream().anyMatch(plan -> isFirm(plan, headed))
              || areCodes(existing.exams().stream().map(Exam::id).toList());
      guesses.replaceAll(
          guess ->
              hasFirmEnrolments
                      && guess.sure()
                      && guess.plan().role() == Role.ENROLMENTS
                      && !isFirm(guess.plan(), headed)
                  ? new RoleGuess.Guess(guess.plan(), false, true)
                  : guess);
    }
  }

  private boolean isFirm(Plan plan, List<Plan> others) {
    Plan read = asEnrolments(plan);
    List<String> codes = Codes.of(read, Field.EXAM, SAMPLE_ROWS);
    boolean register =
        read.has(Field.STUDENT_NAME)
            && isOneUnknownExamEach(read)
            && !ClassLists.isCode(ClassLists.exam(read), listed.spellings())
            && new HashSet<>(codes).size() > 1
            && others.stream()
                .filter(other -> !other.sheet().equals(plan.sheet()))
                .limit(MOST_COMPARED)
                .map(
                    other ->
                        new KnownCodes(
                            new HashSet<>(Codes.of(asEnrolments(other), Field.EXAM, SAMPLE_ROWS))))
                .noneMatch(theirs -> theirs.isLike(codes) || theirs.shareIn(codes) > 0);
    return areCodes(codes)
        && !register
        && !Text.fold(read.heading(read.column(Field.STUDENT))).matches("(?s)(user|person).*");
  }

  /** Not words, nor numbers as small as marks. */
  private static boolean areCodes(List<String> exams) {
    return 2
            * exams.stream()
                .filter(code -> Text.hasDigit(code) && (Text.hasLetter(code) || code.length() > 3))
                .count()
        > exams.size();
  }

  /** A plan for each sheet, in order. */
  List<Plan> roles() {
    doubtWeakEnrolments();
    if (!guesses.stream().allMatch(guess -> guess.sure() && !isSpareListOfExams(guess.plan()))) {
      findKnownCodes();
    }
    List<Plan> plans = guesses.stream().map(this::checked).toList();
    Set<Role> filled =
        Stream.concat(given.stream(), plans.stream()).map(Plan::role).collect(Collectors.toSet());
    boolean whole =
        existing.exams().isEmpty()
            ? (filled.contains(Role.ENROLMENTS) || filled.contains(Role.GROUPS))
                && filled.containsAll(Set.of(Role.ROOMS, Role.PERIODS))
            : filled.stream().anyMatch(role -> role != Role.UNUSED);
    // Nobody chose a workbook's spare sheets, so they do not hold up an import that lacks nothing.
    return plans.stream()
        .map(
            plan ->
                whole && plan.doubt() == Plan.Doubt.ROLE && isOneOfSeveral(plan.sheet())
                    ? plan.leftOut(plan.remark().isEmpty() ? LeftOut.UNKNOWN : plan.remark())
                    : plan)
        .toList();
  }

  private boolean isOneOfSeveral(Sheet sheet) {
    return !sheet.tab().isEmpty()
        && Stream.concat(given.stream(), guesses.stream().map(RoleGuess.Guess::plan))
            .anyMatch(
                other -> other.sheet().file().equals(sheet.file()) && !other.sheet().equals(sheet));
  }

  private Stream<Plan> beyondDoubt(Role role) {
    return Stream.concat(
            given.stream(),
            guesses.stream().filter(RoleGuess.Guess::sure).map(RoleGuess.Guess::plan))
        .filter(plan -> plan.role() == role);
  }

  private List<Plan> unsure(Role role) {
    return guesses.stream()
        .filter(guess -> !guess.sure() && guess.plan().role() == role)
        .map(RoleGuess.Guess::plan)
        .toList();
  }

  private void findKnownCodes() {
    Spellings none = new Spellings(List.of());
    Set<String> codes =
        Codes.in(beyondDoubt(Role.EXAMS).map(plan -> ListGuess.exams(plan, none)), Field.EXAM);
    existing.exams().forEach(exam -> codes.add(exam.id()));
    listed = new KnownCodes(Set.copyOf(codes));
    // They were guessed without these codes.
    asEnrolments.clear();
    perhapsListed =
        new Spellings(
            Codes.in(
                unsure(Role.EXAMS).stream().map(plan -> ListGuess.exams(plan, none)), Field.EXAM));
    codes.forEach(perhapsListed::add);
    List<Plan> anchors =
        new ArrayList<>(beyondDoubt(Role.ENROLMENTS).map(this::asEnrolments).toList());
    List<Plan> sensible =
        unsure(Role.ENROLMENTS).stream()
            .map(this::asEnrolments)
            .filter(plan -> Oddities.of(plan, listed.spellings()).isEmpty())
            .toList();
    findRolls(sensible, anchors);
    sensible.stream()
        .filter(plan -> !rolls.contains(plan.sheet()))
        .filter(
            plan ->
                plan.shape() == Shape.CLASS_LIST
                    || (plan.shape().needsHeader()
                        && (!hasFirmEnrolments || isFirm(plan, List.of()))))
        .forEach(anchors::add);
    List<Plan> groups =
        beyondDoubt(Role.GROUPS).map(plan -> PeopleGuess.groups(plan, listed.spellings())).toList();
    groups.forEach(plan -> plan.values(Field.EXAMS).forEach(cell -> codes.addAll(Ids.list(cell))));
    if (anchors.isEmpty() && groups.isEmpty()) {
      // A project's own enrolments are not to be replaced by a table that has none of its exams.
      sensible.stream()
          .filter(
              plan ->
                  existing.exams().isEmpty()
                      || (listed.shareIn(Codes.of(plan, Field.EXAM, SAMPLE_ROWS)) > 0
                          && (plan.has(Field.STUDENT) || plan.shape() != Shape.PAIRS)))
          .max(
              Comparator.comparingInt(this::likelihood)
                  .thenComparingInt(plan -> plan.sheet().height()))
          .ifPresent(anchors::add);
    }
    sensible.stream()
        .filter(
            plan ->
                !anchors.contains(plan)
                    && anchors.stream().anyMatch(anchor -> Lookalikes.areTwinSheets(anchor, plan)))
        .toList()
        .forEach(anchors::add);
    anchors.forEach(plan -> trusted.add(plan.sheet()));
    // Which of two columns has the students is asked later; meanwhile the guess will do.
    anchors.replaceAll(plan -> plan.doubting(Plan.Doubt.NONE));
    enrolled = new KnownCodes(Codes.in(anchors.stream(), Field.EXAM));
    codes.addAll(enrolled.codes());
    exams = new KnownCodes(codes);
    Set<String> ids = Codes.in(anchors.stream(), Field.STUDENT);
    ids.addAll(existing.enrolments().students());
    students = new KnownCodes(ids);
  }

  /** The students of a class or a room, on a list whose name only has the form of a code. */
  private void findRolls(List<Plan> plans, List<Plan> enrolments) {
    List<Plan> lists = plans.stream().filter(plan -> plan.shape() == Shape.CLASS_LIST).toList();
    if (lists.isEmpty()) {
      return;
    }
    KnownCodes codes = new KnownCodes(Codes.in(enrolments.stream(), Field.EXAM));
    Set<String> ids = Codes.in(enrolments.stream(), Field.STUDENT);
    lists.stream()
        .filter(
            plan ->
                codes.codes().size() >= Oddities.FEWEST_EXAMS
                    && !codes.isLike(List.of(ClassLists.exam(plan))))
        .filter(
            plan ->
                !perhapsListed.knows(ClassLists.exam(plan))
                    && ids.containsAll(Codes.of(plan, Field.STUDENT, SAMPLE_ROWS)))
        .forEach(plan -> rolls.add(plan.sheet()));
  }

  private Plan asEnrolments(Plan plan) {
    return asEnrolments.computeIfAbsent(
        plan.sheet(), sheet -> EnrolmentGuess.of(sheet, perhapsListed));
  }

  /** In enrolments, exams come again and again, and so do students. */
  private int likelihood(Plan plan) {
    List<String> codes = Codes.of(plan, Field.EXAM, SAMPLE_ROWS);
    List<String> ids = Codes.of(plan, Field.STUDENT, SAMPLE_ROWS);
    boolean oneRowEach = plan.shape() == Shape.STUDENT_ROWS || plan.shape() == Shape.EXAM_ROWS;
    return (listed.shareIn(codes) > 0 ? 4 : 0)
        + (Heading.of(plan.sheet().stem()).says(Topic.ENROLMENT) ? 3 : 0)
        + (codes.stream().anyMatch(Text::hasDigit) ? 2 : 0)
        + (new HashSet<>(codes).size() < codes.size() || oneRowEach ? 1 : 0)
        + (new HashSet<>(ids).size() < ids.size() || oneRowEach ? 1 : 0)
        + (plan.has(Field.STUDENT) && !codes.isEmpty() ? 1 : 0);
  }

  /** A sheet of exams in a workbook that was opened only for another sheet. */
  private boolean isSpareListOfExams(Plan plan) {
    return plan.role() == Role.EXAMS
        && !plan.sheet().tab().isEmpty()
        && given.stream().anyMatch(other -> other.sheet().file().equals(plan.sheet().file()));
  }

  private Plan checked(RoleGuess.Guess guess) {
    Plan plan = guess.plan();
    Role role = plan.role();
    if (isSpareListOfExams(plan)
        && !enrolled.codes().isEmpty()
        && enrolled.shareIn(
                Codes.of(
                    ListGuess.exams(plan, enrolled.spellings()), Field.EXAM, Integer.MAX_VALUE))
            == 0) {
      return inDoubt(plan, NO_SUCH_EXAMS);
    }

    Optional<String> lookalike =
        Lookalikes.why(
            plan, Stream.concat(beyondDoubt(role), unsure(role).stream()).toList(), given);
    if (lookalike.isPresent()) {
      return inDoubt(plan, lookalike.get());
    }
    if (rolls.contains(plan.sheet())) {
      return inDoubt(plan, "It lists students, and its name is unlike the exams' codes.");
    }
    if (guess.sure() || trusted.contains(plan.sheet())) {
      return plan;
    }
    if (role != Role.ROOMS && role != Role.PERIODS) {
      return checked(plan);
    }
    boolean outdone = beyondDoubt(role).findAny().isPresent();
    boolean another = outdone || unsure(role).stream().anyMatch(Lookalikes::isComplete);
    if (Lookalikes.isComplete(plan) ? guess.named() || !outdone : !another) {
      return plan;
    }
    return checked(inDoubt(plan, "Another table lists the " + role.key() + "."));
  }

  private Plan checked(Plan guess) {
    Role role = guess.role();
    if (role == Role.TIMETABLE) {
      Sheet sheet = guess.sheet();
      List<String> words =
          sheet
              .rowsFrom(0)
              .mapToObj(sheet::filled)
              .flatMap(List::stream)
              .flatMap(cell -> Stream.concat(Ids.list(cell).stream(), Text.words(cell).stream()))
              .toList();
      return exams.shareIn(words) > 0 ? guess : inDoubt(guess, TimetableGuess.UNMET);
    }
    List<ColumnSample> columns =
        ColumnSample.of(guess).stream().filter(column -> !column.isEmpty()).toList();
    List<ColumnSample> ofExams =
        columns.stream().filter(column -> exams.isMetBy(column, Field.EXAM)).toList();
    List<ColumnSample> ofStudents =
        columns.stream()
            .filter(column -> !ofExams.contains(column) && students.isMetBy(column, Field.STUDENT))
            .toList();

    if (ofExams.size() == 1 && isSquare(guess.sheet(), ofExams.get(0))) {
      return guess.leftOut(LeftOut.CLASHES);
    }
    if (!ofStudents.isEmpty()) {
      return ofExams.isEmpty() ? aboutStudents(guess, ofStudents) : as(guess, Role.ENROLMENTS);
    }
    if (!ofExams.isEmpty()) {
      return aboutExams(guess, ofExams);
    }
    if (role == Role.EXAMS) {
      boolean meets =
          exams.codes().isEmpty()
              || exams.shareIn(
                      Codes.of(
                          ListGuess.exams(guess, exams.spellings()), Field.EXAM, Integer.MAX_VALUE))
                  > 0;
      return meets ? guess : inDoubt(guess, NO_SUCH_EXAMS);
    }
    return role == Role.ENROLMENTS ? moreEnrolments(guess) : guess;
  }

  /** Whether the exams down its side also run along its top. */
  private static boolean isSquare(Sheet sheet, ColumnSample side) {
    Set<String> down = new HashSet<>(side.cells());
    return down.size() > 2
        && sheet
            .rowsFrom(0)
            .limit(3)
            .anyMatch(
                row ->
                    sheet.row(row).stream().filter(down::contains).count()
                        > Math.max(2, down.size() / 2));
  }

  /** It names known students, and no known exam. */
  private Plan aboutStudents(Plan guess, List<ColumnSample> ids) {
    Plan read = asEnrolments(guess);
    List<String> codes = Codes.of(read, Field.EXAM, SAMPLE_ROWS);
    boolean register =
        isOneUnknownExamEach(read)
            && read.has(Field.STUDENT_NAME)
            && students.shareIn(ids.get(0).cells()) > 0.8;
    if (guess.role() == Role.ENROLMENTS
        && !register
        && (exams.isLike(codes) || exams.shareIn(codes) > 0)
        && Oddities.of(read, listed.spellings()).isEmpty()) {
      return isOneUnknownExamEach(read) ? inDoubt(guess, ONE_EACH) : guess;
    }
    if (ColumnSample.of(guess).stream().anyMatch(PeopleGuess::mayBeArrangements)) {
      return Lookalikes.hasOnlyPercentages(guess)
          ? inDoubt(guess, Lookalikes.PERCENTAGES)
          : as(guess, Role.STUDENTS);
    }
    if (ids.size() > 1 || ids.get(0).distinct() < ids.get(0).cells().size()) {
      return ids.size() > 1
          ? guess.leftOut(LeftOut.SEATING)
          : inDoubt(guess, "It has the students' ids, but none of their exams.");
    }
    if (guess.role() == Role.ENROLMENTS && read.shape() != Shape.PAIRS && !codes.isEmpty()) {
      return inDoubt(guess, "It has the students' ids, but none of their exams.");
    }
    Plan names = EnrolmentGuess.as(Shape.NAMES, as(guess, Role.ENROLMENTS), listed.spellings());
    return names.has(Field.STUDENT_NAME) || names.has(Field.SURNAME)
        ? names
        : guess.leftOut(LeftOut.REGISTER);
  }

  /** It names known exams, and no known student. */
  private Plan aboutExams(Plan guess, List<ColumnSample> codes) {
    Plan read = asEnrolments(guess);
    ColumnSample key = codes.get(0);
    if (guess.role() == Role.ENROLMENTS
        && read.has(Field.STUDENT)
        && mayBeMoreStudents(read)
        && !((key.isUnique() || mayBeTeachers(read)) && read.shape() == Shape.PAIRS)
        && Oddities.of(read, exams.spellings()).isEmpty()) {
      return guess;
    }
    boolean most = exams.shareIn(key.cells()) >= 0.5;
    if (codes.size() > 1
        && !(most && key.distinct() == key.cells().size() && !codes.get(1).isFull())) {
      return read.shape() == Shape.STUDENT_ROWS && codes.size() > 2
          ? inDoubt(guess, "It has the exams' codes, but none of the students' ids.")
          : guess.leftOut(LeftOut.PAIRS);
    }
    if (guess.role() == Role.ENROLMENTS
        && read.shape() == Shape.HEAD_COUNTS
        && Heading.of(read.heading(read.column(Field.HEAD_COUNT))).fit(Field.HEAD_COUNT) > 8) {
      return guess;
    }
    boolean anotherList =
        beyondDoubt(Role.EXAMS).findAny().isPresent() || unsure(Role.EXAMS).size() > 1;
    if (guess.role() == Role.EXAMS
        ? most || anotherList || ListGuess.exams(guess, exams.spellings()).has(Field.DURATION)
        : most && key.isUnique() && !key.isLists()) {
      return anotherList || !existing.exams().isEmpty()
          ? as(guess, Role.EXAMS)
          : Lookalikes.asOnlyListOfExams(as(guess, Role.EXAMS), enrolled);
    }
    if (guess.sheet().row(guess.headerRow()).stream()
        .anyMatch(heading -> Heading.of(heading).says(Topic.STAFF))) {
      return guess.leftOut(LeftOut.TEACHING);
    }
    return inDoubt(guess, "It has some exams' codes, but none of the students' ids.");
  }

  /** T001 has the form of S001, so under another heading the letters must agree too. */
  private boolean mayBeMoreStudents(Plan read) {
    List<String> ids = Codes.of(read, Field.STUDENT, SAMPLE_ROWS);
    String heading = read.heading(read.column(Field.STUDENT));
    Set<String> letters =
        students.codes().stream()
            .limit(SAMPLE_ROWS)
            .map(id -> id.replaceAll("\\d", ""))
            .collect(Collectors.toSet());
    return students.isLike(ids)
        && (heading.isEmpty()
            || letters.size() > MOST_COMPARED
            || Heading.of(heading).fit(Field.STUDENT) > 8
            || trusted.stream().anyMatch(sheet -> sheet.row(read.headerRow()).contains(heading))
            || ids.stream().anyMatch(id -> letters.contains(id.replaceAll("\\d", ""))));
  }

  /** An exam has a teacher or two, and many students. */
  private boolean mayBeTeachers(Plan read) {
    List<String> codes = Codes.of(read, Field.EXAM, SAMPLE_ROWS);
    int distinct = new HashSet<>(codes).size();
    return distinct >= Oddities.FEWEST_EXAMS && codes.size() < 2.5 * distinct;
  }

  /** It meets no other table, as another campus's enrolments may not. */
  private Plan moreEnrolments(Plan guess) {
    Plan read = asEnrolments(guess);
    Optional<String> oddity = Oddities.of(read, exams.spellings());
    if (oddity.isPresent()) {
      return inDoubt(guess, "It does not read as enrolments. " + oddity.get());
    }
    List<String> codes = Codes.of(read, Field.EXAM, SAMPLE_ROWS);
    List<String> ids = Codes.of(read, Field.STUDENT, SAMPLE_ROWS);
    boolean alike =
        (exams.isLike(codes) || exams.shareIn(codes) > 0)
            && (ids.isEmpty() || students.isLike(ids));
    if (alike && isOneUnknownExamEach(read)) {
      return inDoubt(guess, ONE_EACH);
    }
    return alike || read.shape() == Shape.NAMES
        ? guess
        : inDoubt(guess, "It shares no exam and no student with the other tables.");
  }

  /** As a register does, when its programmes are taken for exams. */
  private boolean isOneUnknownExamEach(Plan read) {
    List<String> ids = Codes.of(read, Field.STUDENT, SAMPLE_ROWS);
    return read.shape() == Shape.PAIRS
        && !ids.isEmpty()
        && new HashSet<>(ids).size() == ids.size()
        && exams.shareIn(Codes.of(read, Field.EXAM, SAMPLE_ROWS)) == 0;
  }

  private static Plan as(Plan guess, Role role) {
    return Plan.blank(guess.sheet(), role, guess.headerRow(), guess.firstRow());
  }

  private static Plan inDoubt(Plan guess, String why) {
    return guess.leftOut(why).doubting(Plan.Doubt.ROLE);
  }
}
