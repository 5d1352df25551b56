package org.examwright.io.importing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.examwright.io.file.AtomicFiles;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.TextFiles;
import org.examwright.io.json.Json;
import org.examwright.io.json.JsonFields;
import org.examwright.io.project.ProjectFile;
import org.examwright.io.project.RecipeJson;
import org.examwright.io.sheet.Sheet;
import org.examwright.model.Recipe;

/** A recipe in a file of its own, which carries it between projects. */
public final class RecipeFile {
  private static final String FORMAT = "examwright-recipe";

  private RecipeFile() {}

  /** A recipe's own file, or a project that has one. */
  public static Recipe read(Path file) throws BadFileException {
    Optional<JsonFields> json = JsonFields.parse(file.toString(), "recipe", TextFiles.read(file));
    if (json.isPresent() && json.get().consume("format", FORMAT)) {
      return json.get().into(fields -> RecipeJson.read(fields, RecipeFile::requireKnown));
    }
    if (json.isPresent() && json.get().consume("format", "examwright")) {
      return ProjectFile.read(file).value().recipe();
    }
    throw new BadFileException(file, "This is neither a recipe nor a project");
  }

  /** It replaces only another recipe, since projects end in .json too. */
  public static void write(Path file, Recipe recipe) throws BadFileException {
    requireWritable(file);
    AtomicFiles.write(file, RecipeJson.write(recipe, new Json().with("format", FORMAT))::writeTo);
  }

  public static void requireWritable(Path file) throws BadFileException {
    AtomicFiles.requireWritable(file);
    if (Files.isRegularFile(file)
        && !new String(TextFiles.bytes(file), StandardCharsets.ISO_8859_1)
            .matches("(?s)\\s*|.{0,100}\"" + FORMAT + "\".*")) {
      throw new BadFileException(
          file, "This file is not a recipe, and would be lost. Choose another name");
    }
  }

  private static void requireKnown(Recipe.Table table) {
    new KnownTable(
            table,
            Sheet.typed("", List.of(table.columns().stream().map(Recipe.Column::heading).toList())),
            0)
        .plan("");
  }
}
