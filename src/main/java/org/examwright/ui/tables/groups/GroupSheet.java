package org.examwright.ui.tables.groups;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.examwright.model.Group;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.tables.sheet.SheetColumn;
import org.examwright.ui.tables.sheet.SheetContent;
import org.examwright.ui.workspace.Workspace;

/** The table of groups. */
public final class GroupSheet implements SheetContent<Group> {
  private final SheetColumn<Group> exams;
  private final List<SheetColumn<Group>> columns;

  public GroupSheet(Workspace workspace) {
    exams =
        SheetColumn.list("groups.column.exams", Group::exams)
            .editedBy((group, text) -> group.withExams(TypedText.exams(text, workspace.problem())));
    columns =
        List.of(
            SheetColumn.text("groups.column.group", Group::id)
                .editedBy((group, text) -> new Group(text, group.size(), group.exams()))
                .alsoCalled("code", "id"),
            SheetColumn.<Group>number("groups.column.size", Group::size)
                .editedBy(
                    (group, text) -> new Group(group.id(), TypedText.number(text), group.exams())),
            exams);
  }

  SheetColumn<Group> exams() {
    return exams;
  }

  @Override
  public String phrases() {
    return "groups.sheet";
  }

  @Override
  public List<Group> items(Project project) {
    return project.problem().groups();
  }

  @Override
  public List<SheetColumn<Group>> columns() {
    return columns;
  }

  @Override
  public List<SheetColumn<Group>> identity() {
    return columns.subList(0, 1);
  }

  @Override
  public Object key(Group group) {
    return group.id();
  }

  @Override
  public String name(Group group) {
    return group.id();
  }

  @Override
  public Group fresh(List<Group> others, Problem problem) {
    Set<String> taken = problem.groups().stream().map(Group::id).collect(Collectors.toSet());
    return new Group(SheetContent.freeCode("GROUP", others.size(), taken::contains), 0, List.of());
  }

  @Override
  public Problem keeping(Problem problem, List<Group> kept) {
    return problem.withGroups(kept);
  }
}
