package org.examwright.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.examwright.io.importing.Resits;
import org.examwright.io.lists.ListUse;
import org.examwright.io.lists.NextSeason;
import org.examwright.io.sheet.Draft;
import org.examwright.io.sheet.Outcome;
import org.examwright.io.sheet.Plan;
import org.examwright.io.sheet.Question;
import org.examwright.io.sheet.Role;
import org.examwright.model.Problem;
import org.examwright.model.Project;
import org.examwright.ui.text.Texts;

/** What the wizard's tables are read for. */
sealed interface Purpose {
  /** What reading gave, with the use that was chosen or else seemed likely. */
  record Reading(Outcome outcome, ListUse use) {}

  /** What the tables are read into. */
  Project base();

  Reading read(Draft draft, Optional<ListUse> chosen);

  /** A project of their own. */
  record NewProject() implements Purpose {
    @Override
    public Project base() {
      return Project.of("", Problem.EMPTY);
    }

    @Override
    public Reading read(Draft draft, Optional<ListUse> chosen) {
      return new Reading(draft.read(""), ListUse.REPLACE);
    }
  }

  /** The open project's lists. */
  record LateLists(Project base) implements Purpose {
    @Override
    public Reading read(Draft draft, Optional<ListUse> chosen) {
      return chosen.map(use -> read(draft, use)).orElseGet(() -> likely(draft));
    }

    private Reading read(Draft draft, ListUse use) {
      return new Reading(draft.readInto(base, use), use);
    }

    /**
     * A list that has most of the project's own is the whole of it. A shorter one has late entries,
     * unless the project has all of them already, or its rows can be read in no other way.
     */
    private Reading likely(Draft draft) {
      boolean onlyExams =
          draft.plans().stream()
              .map(Plan::role)
              .filter(role -> role != Role.UNUSED)
              .distinct()
              .toList()
              .equals(List.of(Role.EXAMS));
      Reading whole = read(draft, onlyExams ? ListUse.ADD : ListUse.REPLACE);
      if (!whole.outcome().questions().isEmpty()) {
        boolean unread =
            whole.outcome().account().tables().stream()
                .allMatch(table -> table.taken() + table.merged() == 0);
        return unread ? removing(draft).orElse(whole) : whole;
      }
      if (whole.outcome().losses().isEmpty() || !draft.plansFor(Role.TIMETABLE).isEmpty()) {
        return whole;
      }
      Reading added = read(draft, ListUse.ADD);
      return added.outcome().changes().isEmpty() ? removing(draft).orElse(added) : added;
    }

    private Optional<Reading> removing(Draft draft) {
      return Optional.of(read(draft, ListUse.REMOVE))
          .filter(removed -> !removed.outcome().changes().isEmpty());
    }
  }

  /** The enrolments of the next season, whose changes are those from the last. */
  record Following(NextSeason season, Project base) implements Purpose {
    @Override
    public Reading read(Draft draft, Optional<ListUse> chosen) {
      Outcome read = Resits.keepingAbsences(draft).readInto(base);
      List<Question> questions = new ArrayList<>(read.questions());
      if (questions.isEmpty() && draft.plansFor(Role.ENROLMENTS).isEmpty()) {
        questions.add(new Question(null, Texts.get("importing.next.no-enrolments"), "", List.of()));
      }
      Project next = NextSeason.finished(read.project());
      return new Reading(
          new Outcome(next, read.account(), questions, NextSeasonDialog.account(season, next)),
          ListUse.REPLACE);
    }
  }
}
