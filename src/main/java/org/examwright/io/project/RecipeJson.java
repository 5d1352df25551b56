package org.examwright.io.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.examwright.io.file.BadFileException;
import org.examwright.io.json.Json;
import org.examwright.io.json.JsonFields;
import org.examwright.model.Recipe;
import org.jspecify.annotations.Nullable;

/** A {@link Recipe} as JSON, in a project or in a file of its own. */
public final class RecipeJson {
  private RecipeJson() {}

  /**
   * @param check refuses a table with a word that it does not know
   */
  public static Recipe read(JsonFields json, Consumer<Recipe.Table> check) throws BadFileException {
    return new Recipe(
        json.objects(
            "tables",
            fields -> {
              Recipe.Table table = readTable(fields);
              check.accept(table);
              return table;
            }),
        json.has("defaultDuration") ? json.whole("defaultDuration") : null,
        answer(json, "addUnlistedExams"));
  }

  private static Recipe.Table readTable(JsonFields json) throws BadFileException {
    json.require("columns");
    Map<String, String> meanings = new HashMap<>();
    json.objects("wordings", pair -> Map.entry(pair.text("text"), pair.text("means")))
        .forEach(pair -> meanings.put(pair.getKey(), pair.getValue()));
    return new Recipe.Table(
        json.optionalText("name"),
        json.text("role"),
        json.optionalText("shape"),
        json.objects(
            "columns",
            column -> new Recipe.Column(column.text("heading"), column.optionalText("field"))),
        json.optionalWhole("gap"),
        json.optionalText("dates"),
        json.optionalText("durations"),
        json.flag("confirmed"),
        answer(json, "oneWeek"),
        answer(json, "keepUnknownStudents"),
        answer(json, "addUnlistedPeriods"),
        meanings);
  }

  private static @Nullable Boolean answer(JsonFields json, String name) {
    return json.has(name) ? json.flag(name) : null;
  }

  /** Adds the recipe's fields to the object, and gives it back. */
  public static Json write(Recipe recipe, Json json) {
    return json.withAll("tables", recipe.tables(), RecipeJson::writeTable)
        .with("defaultDuration", recipe.defaultMinutes())
        .with("addUnlistedExams", recipe.addUnlisted());
  }

  private static Json writeTable(Recipe.Table table) {
    return new Json()
        .with("role", table.role())
        .withUnless("name", table.name(), "")
        .withUnless("shape", table.shape(), "")
        .withAll(
            "columns",
            table.columns(),
            column ->
                new Json()
                    .with("heading", column.heading())
                    .withUnless("field", column.field(), ""))
        .withUnless("gap", table.gap(), 0)
        .withUnless("dates", table.dates(), "")
        .withUnless("durations", table.durations(), "")
        .withUnless("confirmed", table.confirmed(), false)
        .with("oneWeek", table.oneWeek())
        .with("keepUnknownStudents", table.keepUnknown())
        .with("addUnlistedPeriods", table.addPeriods())
        .withUnless(
            "wordings",
            table.meanings().entrySet().stream()
                .map(pair -> new Json().with("text", pair.getKey()).with("means", pair.getValue()))
                .toList(),
            List.of());
  }
}
