package org.examwright.io.sheet;

import java.util.List;
import java.util.stream.Stream;
import org.examwright.io.lists.ListUse;
import org.examwright.model.Project;
import org.jspecify.annotations.Nullable;

/**
 * An import that is not yet made: the tables' plans, and the choices that concern them all.
 *
 * @param defaultMinutes the length of an exam that no table gives one, if the officer has said
 * @param addUnlisted whether enrolments may add an exam that the list of exams lacks; null to add
 *     it only if they give its length, or there is no such list
 */
public record Draft(
    List<Plan> plans, @Nullable Integer defaultMinutes, @Nullable Boolean addUnlisted) {
  public Draft {
    plans = List.copyOf(plans);
  }

  public static Draft of(List<Plan> plans) {
    return new Draft(plans, null, null);
  }

  public Draft withPlans(List<Plan> next) {
    return new Draft(next, defaultMinutes, addUnlisted);
  }

  /** Replaces the plan of the same sheet and role as {@code earlier}. */
  public Draft replacing(Plan earlier, Plan next) {
    return withPlans(plans.stream().map(plan -> plan.equals(earlier) ? next : plan).toList());
  }

  public Draft withDefaultMinutes(@Nullable Integer minutes) {
    return new Draft(plans, minutes, addUnlisted);
  }

  public Draft withAddUnlisted(@Nullable Boolean add) {
    return new Draft(plans, defaultMinutes, add);
  }

  public List<Plan> plansFor(Role role) {
    return plans.stream().filter(plan -> plan.role() == role).toList();
  }

  /** Those of the periods and rooms that no table gives, a timetable included. */
  public List<Role> missing(Outcome outcome) {
    boolean timetabled = !plansFor(Role.TIMETABLE).isEmpty();
    boolean roomless =
        outcome.questions().isEmpty() && outcome.project().problem().rooms().isEmpty();
    return Stream.of(Role.ROOMS, Role.PERIODS)
        .filter(
            role -> plansFor(role).isEmpty() && (!timetabled || (role == Role.ROOMS && roomless)))
        .toList();
  }

  /** Reads the tables as a new project. */
  public Outcome read(String name) {
    return new DraftReader(this).newProject(name);
  }

  /** Reads the tables into a project, in place of its own lists of those kinds. */
  public Outcome readInto(Project project) {
    return readInto(project, ListUse.REPLACE);
  }

  public Outcome readInto(Project project, ListUse use) {
    return new LateLists(this, project, use).read();
  }
}
