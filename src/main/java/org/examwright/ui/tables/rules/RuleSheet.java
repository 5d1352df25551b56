package org.examwright.ui.tables.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.Observable;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.Timetable;
import org.examwright.model.Words;
import org.examwright.solver.analysis.Analysis;
import org.examwright.solver.analysis.Obstacle;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetContent;
import org.examwright.ui.text.Texts;
import org.examwright.ui.workspace.Workspace;

/** The table of rules. It refuses a must that contradicts the others. */
public final class RuleSheet implements SheetContent<RuleDraft> {
  private static final String MUST = "must";
  private static final int MOST_CHECKED_SINGLY = 20;

  private final Workspace workspace;
  private final SheetColumn<RuleDraft> sentence;
  private final List<SheetColumn<RuleDraft>> parts;
  private final List<SheetColumn<RuleDraft>> columns = new ArrayList<>();
  private Set<RuleDraft> broken = Set.of();
  private boolean stale = true;

  public RuleSheet(Workspace workspace) {
    this.workspace = workspace;
    workspace.scoredProperty().addListener((Observable scored) -> stale = true);
    sentence =
        SheetColumn.text(
            "rules.column.reads-as", draft -> Words.rule(draft.rule(), workspace.problem()));
    parts =
        List.of(
            SheetColumn.<RuleDraft>text("rules.column.rule", draft -> draft.kind().key())
                .editedBy((draft, text) -> draft.withKind(kind(text)))
                .alsoCalled("kind"),
            SheetColumn.list("rules.column.exams", RuleDraft::exams)
                .editedBy(
                    (draft, text) ->
                        into(draft, draft.kind().takesExams(), text)
                            .withExams(TypedText.exams(text, workspace.problem()))),
            SheetColumn.list("rules.column.rooms", RuleDraft::rooms)
                .editedBy(
                    (draft, text) ->
                        into(draft, draft.kind().takesRooms(), text)
                            .withRooms(TypedText.rooms(text, workspace.problem()))),
            SheetColumn.when(
                "rules.column.when",
                workspace,
                RuleDraft::when,
                (draft, when) -> into(draft, draft.kind().takesWhen(), when.text()).withWhen(when)),
            SheetColumn.<RuleDraft>number(
                    "rules.column.number", draft -> Objects.requireNonNullElse(draft.number(), -1))
                .typedAs(draft -> Objects.toString(draft.number(), ""))
                .shownAs(draft -> Objects.toString(draft.number(), ""))
                .editedBy(
                    (draft, text) ->
                        into(draft, draft.kind().takesNumber(), text)
                            .withNumber(text.isEmpty() ? null : TypedText.number(text))),
            SheetColumn.numberOrBlank("rules.column.days", RuleDraft::days, RuleSheet::withDays));
    columns.add(sentence);
    columns.addAll(parts);
    columns.add(
        SheetColumn.<RuleDraft>number("rules.column.weight", RuleDraft::weight)
            .typedAs(d -> d.weight() == Rule.MUST ? MUST : Integer.toString(d.weight()))
            .shownAs(d -> d.weight() == Rule.MUST ? firmness(d.kind()) : Words.number(d.weight()))
            .editedBy((draft, text) -> draft.withWeight(weight(text))));
    columns.add(
        SheetColumn.<RuleDraft>list("rules.column.students", draft -> draft.details().students())
            .editedBy(
                (draft, text) ->
                    into(draft, draft.kind().takesStudents(), text)
                        .withStudents(students(text, workspace.problem())))
            .optional());
    columns.add(
        SheetColumn.<RuleDraft>text("rules.column.from", draft -> draft.details().from())
            .editedBy(RuleDraft::withFrom)
            .optional());
    columns.add(
        SheetColumn.<RuleDraft>text("rules.column.note", draft -> draft.details().note())
            .editedBy(RuleDraft::withNote)
            .optional());
    columns.add(SheetColumn.text("rules.column.in-the-timetable", this::status));
  }

  SheetColumn<RuleDraft> sentence() {
    return sentence;
  }

  /** The columns that spell out what {@link #sentence()} says. */
  List<SheetColumn<RuleDraft>> parts() {
    return parts;
  }

  private static RuleKind kind(String text) {
    return RuleKind.ofKey(text.toLowerCase(Locale.ROOT).replaceAll("[ _]", "-"))
        .orElseThrow(
            () ->
                new InvalidValueException(
                    Texts.get(
                        "rules.no-such-kind",
                        text,
                        Stream.of(RuleKind.values())
                            .map(RuleKind::key)
                            .collect(Collectors.joining(", ")))));
  }

  /** A mistyped id would leave its student unprotected without a word, so it is refused. */
  static List<String> students(String text, Problem problem) {
    Predicate<String> known =
        id ->
            problem.enrolments().studentPosition(id) >= 0
                || problem.arrangements().containsKey(id)
                || problem.rules().stream().anyMatch(rule -> rule.students().contains(id));
    List<String> ids = TypedText.ids(text, known);
    for (String id : ids) {
      if (!known.test(id)) {
        throw new InvalidValueException(Texts.get("rules.no-such-student", id));
      }
    }
    return ids;
  }

  private static String firmness(RuleKind kind) {
    return kind.takesWeight() || kind.concernsInvigilators()
        ? Texts.get("rules.must")
        : Texts.get("rules.may");
  }

  private static int weight(String text) {
    return text.equalsIgnoreCase(MUST) || text.equalsIgnoreCase(Texts.get("rules.must"))
        ? Rule.MUST
        : TypedText.numberOrZero(text);
  }

  /** The days of a days-apart rule are its number, under whichever of the two headings. */
  private static RuleDraft withDays(RuleDraft draft, int days) {
    return draft.kind() == RuleKind.DAYS_APART
        ? draft.withNumber(days)
        : into(draft, draft.kind().takesDays(), days == 0 ? "" : Integer.toString(days))
            .withDays(days);
  }

  /** Refuses text for a part that the rule's kind would drop without a word. */
  private static RuleDraft into(RuleDraft draft, boolean taken, String text) {
    if (!taken && !text.isEmpty()) {
      throw new InvalidValueException(Texts.get("rules.no-use", draft.kind().key()));
    }
    return draft;
  }

  private boolean isBroken(RuleDraft draft) {
    if (stale) {
      stale = false;
      broken =
          workspace.scored().score().brokenRules().stream()
              .map(RuleDraft::of)
              .collect(Collectors.toSet());
    }
    return broken.contains(draft);
  }

  @Override
  public boolean isAlarming(RuleDraft draft) {
    return draft.weight() == Rule.MUST && isBroken(draft);
  }

  private String status(RuleDraft draft) {
    if (draft.details().declined()) {
      return Texts.get("rules.declined");
    }
    if (isBroken(draft)) {
      return draft.weight() == Rule.MUST ? Texts.get("rules.broken") : Texts.get("rules.not-met");
    }
    Set<String> placed = workspace.timetable().placements().keySet();
    // A permission cannot be broken, and the rota answers for the rules on invigilators.
    boolean judged =
        draft.kind().takesWeight()
            && !placed.isEmpty()
            && (draft.exams().isEmpty()
                ? placed.size() == workspace.problem().exams().size()
                : placed.containsAll(draft.exams()));
    return judged ? Texts.get("rules.met") : "";
  }

  @Override
  public String phrases() {
    return "rules.sheet";
  }

  @Override
  public List<RuleDraft> items(Project project) {
    return project.problem().rules().stream().map(RuleDraft::of).toList();
  }

  @Override
  public List<SheetColumn<RuleDraft>> columns() {
    return columns;
  }

  @Override
  public Object key(RuleDraft draft) {
    return draft.rule();
  }

  @Override
  public String name(RuleDraft draft) {
    return Texts.get("rules.name", draft.kind().key());
  }

  @Override
  public RuleDraft fresh(List<RuleDraft> drafts, Problem problem) {
    return RuleDraft.BLANK;
  }

  @Override
  public Problem keeping(Problem problem, List<RuleDraft> drafts) {
    return problem.withRules(drafts.stream().map(RuleDraft::rule).toList());
  }

  @Override
  public Project changing(Project project, List<RuleDraft> drafts) {
    return checked(project, keeping(project.problem(), drafts));
  }

  /** Throws {@link InvalidValueException} if a new must contradicts the others, naming them. */
  static Project checked(Project project, Problem next) {
    Set<Rule> entered = new LinkedHashSet<>(next.rules());
    project.problem().rules().forEach(entered::remove);
    if (entered.size() > MOST_CHECKED_SINGLY) {
      entered.retainAll(
          Analysis.of(next, Timetable.EMPTY).obstacles().stream()
              .flatMap(obstacle -> obstacle.rules().stream())
              .collect(Collectors.toSet()));
    }
    for (Rule rule : entered) {
      Problem others = next.withRules(next.rules().stream().filter(r -> !r.equals(rule)).toList());
      Optional<Obstacle> contradiction = Analysis.contradiction(others, rule);
      if (contradiction.isPresent()) {
        throw new InvalidValueException(refusal(contradiction.get()));
      }
    }
    return project.withProblem(next);
  }

  private static String refusal(Obstacle obstacle) {
    return obstacle.headline()
        + ":\n• "
        + String.join("\n• ", obstacle.mainReasons())
        + "\n"
        + obstacle.remedy()
        + ".";
  }
}
