package org.examwright.ui.tables.rules;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.Rule;
import org.examwright.model.RuleKind;
import org.examwright.model.When;
import org.examwright.ui.tables.form.TypedText;
import org.examwright.ui.text.Texts;

/** What is chosen and typed in the rule editor, and the rule that it makes. */
final class RuleEditorViewModel {
  private static final int USUAL_WEIGHT = 100;

  /** Whom a rule is about, which the sentence starts with. */
  enum RuleTopic {
    EXAMS,
    STUDENTS,
    ROOMS,
    INVIGILATORS;

    static RuleTopic of(RuleKind kind) {
      if (kind.concernsInvigilators()) {
        return INVIGILATORS;
      }
      if (kind.takesExams()) {
        return EXAMS;
      }
      return kind.takesRooms() ? ROOMS : STUDENTS;
    }

    List<RuleKind> kinds() {
      return Stream.of(RuleKind.values()).filter(kind -> of(kind) == this).toList();
    }
  }

  final ObjectProperty<RuleTopic> topic;
  final ObjectProperty<RuleKind> kind;
  final ObjectProperty<Boolean> must;
  final StringProperty number;
  final StringProperty days;
  final StringProperty weight;

  final StringProperty students;
  final StringProperty from;
  final StringProperty note;
  private final Problem problem;
  private final boolean declined;

  RuleEditorViewModel(RuleDraft draft, Problem problem) {
    this.problem = problem;
    students = new SimpleStringProperty(TypedText.joined(draft.details().students()));
    from = new SimpleStringProperty(draft.details().from());
    note = new SimpleStringProperty(draft.details().note());
    declined = draft.details().declined();
    topic = new SimpleObjectProperty<>(RuleTopic.of(draft.kind()));
    kind = new SimpleObjectProperty<>(draft.kind());
    must = new SimpleObjectProperty<>(draft.weight() == Rule.MUST);
    number = typed(Objects.requireNonNullElse(draft.number(), usualNumber(draft.kind())));
    days = typed(Math.max(1, draft.days()));
    weight = typed(must.get() ? USUAL_WEIGHT : draft.weight());
    topic.addListener((property, was, now) -> kind.set(now.kinds().get(0)));
    kind.addListener((property, was, now) -> number.set(Integer.toString(usualNumber(now))));
  }

  private static StringProperty typed(int value) {
    return new SimpleStringProperty(Integer.toString(value));
  }

  private static int usualNumber(RuleKind kind) {
    return switch (kind) {
      case STUDENT_BREAK, TRAVEL -> 60;
      case TURNAROUND -> 30;
      case CANDIDATES_PER_INVIGILATOR -> 50;
      case INVIGILATOR_BREAK -> 15;
      case SENIORS_PER_ROOM -> 1;
      default -> 2;
    };
  }

  /** An office that keeps no requests need not be asked who made this one. */
  boolean asksWho() {
    return problem.rules().stream().anyMatch(rule -> rule.isRequest() || !rule.note().isEmpty());
  }

  boolean isPreference() {
    return kind.get().takesWeight() && !must.get();
  }

  /** A hint beside the topic, such as what choosing no room means. */
  String advice() {
    RuleKind chosen = kind.get();
    if (chosen.takesExams()) {
      return chosen.fewestExams() == 0
          ? Texts.get("rules.editor.every-exam")
          : Texts.get("rules.editor.other-topics");
    }
    return chosen.takesRooms() && !chosen.needsRooms() ? Texts.get("rules.editor.every-room") : "";
  }

  /** Throws {@link InvalidValueException}, saying what is still lacking. */
  Rule rule(List<String> exams, List<String> rooms, Supplier<When> when) {
    RuleKind chosen = kind.get();
    if (exams.size() < chosen.fewestExams()) {
      throw new InvalidValueException(Texts.get("rules.editor.choose-exams", chosen.fewestExams()));
    }
    int cost = isPreference() ? TypedText.number(weight.get()) : Rule.MUST;
    if (isPreference() && cost == Rule.MUST) {
      throw new InvalidValueException(Texts.get("rules.editor.needs-cost"));
    }
    List<String> bound =
        chosen.takesStudents() ? RuleSheet.students(students.get().strip(), problem) : List.of();
    return new RuleDraft.Details(bound, from.get(), note.get(), declined)
        .addedTo(
            Rule.of(
                chosen,
                exams,
                rooms,
                chosen.takesWhen() ? when.get() : When.NEVER,
                chosen.takesNumber() ? TypedText.number(number.get()) : 0,
                chosen.takesDays() ? TypedText.number(days.get()) : 0,
                cost));
  }
}
