package org.examwright.ui.tables.invigilators;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.examwright.model.Duty;
import org.examwright.model.Exam;
import org.examwright.model.Invigilator;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetContent;
import org.examwright.ui.workspace.Workspace;

/** The table of invigilators. */
public final class InvigilatorSheet implements SheetContent<Invigilator> {
  private final SheetColumn<Invigilator> unavailable;
  private final List<SheetColumn<Invigilator>> columns;

  public InvigilatorSheet(Workspace workspace) {
    unavailable =
        SheetColumn.when(
            "invigilators.column.unavailable",
            workspace,
            Invigilator::unavailable,
            Invigilator::withUnavailable);
    columns =
        List.of(
            SheetColumn.text("invigilators.column.invigilator", Invigilator::id)
                .editedBy(Invigilator::withId)
                .alsoCalled("id", "code"),
            SheetColumn.text("invigilators.column.name", Invigilator::name)
                .editedBy(Invigilator::withName),
            SheetColumn.text("invigilators.column.department", Invigilator::department)
                .editedBy(Invigilator::withDepartment),
            SheetColumn.flag(
                "invigilators.column.senior", Invigilator::senior, Invigilator::withSenior),
            SheetColumn.<Invigilator>number(
                    "invigilators.column.share", p -> Math.round(1000 * p.share()))
                .typedAs(InvigilatorSheet::share)
                .shownAs(InvigilatorSheet::share)
                .editedBy((p, text) -> p.withShare(text.isEmpty() ? 1 : TypedText.share(text))),
            SheetColumn.<Invigilator>number(
                    "invigilators.column.max-duties",
                    p -> Objects.requireNonNullElse(p.maxDuties(), Integer.MAX_VALUE))
                .typedAs(p -> Objects.toString(p.maxDuties(), ""))
                .shownAs(p -> Objects.toString(p.maxDuties(), ""))
                .editedBy(
                    (p, text) -> p.withMaxDuties(text.isEmpty() ? null : TypedText.number(text))),
            unavailable,
            SheetColumn.text("invigilators.column.email", Invigilator::email)
                .editedBy(Invigilator::withEmail)
                .optional());
  }

  SheetColumn<Invigilator> unavailable() {
    return unavailable;
  }

  private static String share(Invigilator person) {
    return BigDecimal.valueOf(person.share()).stripTrailingZeros().toPlainString();
  }

  @Override
  public String phrases() {
    return "invigilators.sheet";
  }

  @Override
  public List<Invigilator> items(Project project) {
    return project.problem().invigilators();
  }

  @Override
  public List<SheetColumn<Invigilator>> columns() {
    return columns;
  }

  @Override
  public List<SheetColumn<Invigilator>> identity() {
    return columns.subList(0, 1);
  }

  @Override
  public Object key(Invigilator person) {
    return person.id();
  }

  @Override
  public String name(Invigilator person) {
    return person.label();
  }

  @Override
  public Invigilator fresh(List<Invigilator> others, Problem problem) {
    return Invigilator.of(SheetContent.freeCode("INV", others.size(), problem::hasInvigilator));
  }

  @Override
  public Problem keeping(Problem problem, List<Invigilator> kept) {
    return problem.withInvigilators(kept);
  }

  /** Duties, and the exams that name someone as staff, follow a change of their id. */
  @Override
  public Project changing(Project project, List<Invigilator> people) {
    Problem problem = project.problem();
    Map<String, String> renamed = new HashMap<>();
    for (int at = 0; at < problem.invigilators().size(); at++) {
      renamed.put(problem.invigilators().get(at).id(), people.get(at).id());
    }
    UnaryOperator<String> id = old -> renamed.getOrDefault(old, old);
    List<Duty> duties =
        project.timetable().duties().stream()
            .map(
                duty ->
                    new Duty(
                        id.apply(duty.invigilator()), duty.start(), duty.room(), duty.pinned()))
            .toList();
    List<Exam> exams =
        problem.exams().stream()
            .map(
                exam ->
                    exam.staff().isEmpty()
                        ? exam
                        : exam.withStaff(exam.staff().stream().map(id).toList()))
            .toList();
    return project
        .withTimetable(project.timetable().withDuties(duties))
        .withProblem(problem.withInvigilators(people).withExams(exams));
  }
}
