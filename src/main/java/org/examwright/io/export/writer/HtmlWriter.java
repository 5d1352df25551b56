package org.examwright.io.export.writer;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.examwright.io.export.content.WebPage;

/** Fills in the templates of the site. Every value is escaped, so users' text stays text. */
public final class HtmlWriter {
  /** On every page, and so the sign that a page may be replaced. */
  public static final String SIGNATURE = "<meta name=\"generator\" content=\"Examwright\">";

  public static final String STYLE = resource("style.css");

  private static final Mustache.Compiler COMPILER =
      Mustache.compiler()
          .emptyStringIsFalse(true)
          .withLoader(name -> new StringReader(resource(name)));
  private static final Template INDEX = COMPILER.compile(resource("index.html"));
  private static final Template STUDENT = COMPILER.compile(resource("student.html"));
  private static final Template UNLISTED = COMPILER.compile(resource("unlisted.html"));

  /**
   * What heads every page. Any of its texts may be empty.
   *
   * @param logo the name of a picture beside the front page
   */
  public record Letterhead(
      String title,
      String institution,
      String logo,
      String edition,
      boolean draft,
      String issued) {}

  private record Index(
      Letterhead letterhead,
      String heading,
      String root,
      WebPage page,
      String calendar,
      String style,
      String script,
      boolean changesOpen) {}

  private record Student(
      Letterhead letterhead,
      String heading,
      String root,
      WebPage page,
      String calendar,
      String subscription,
      boolean changesOpen) {}

  private record Unlisted(Letterhead letterhead, String heading, String root) {}

  private final Letterhead letterhead;

  public HtmlWriter(Letterhead letterhead) {
    this.letterhead = letterhead;
  }

  /**
   * It holds its style, script and calendar, so that a browser's cache never mixes two editions.
   *
   * @param calendar with an event for each placed exam, or empty
   */
  public byte[] index(WebPage page, String calendar) {
    return fill(
        INDEX,
        new Index(
            letterhead, "Exam timetable", "", page, calendar, STYLE, resource("script.js"), false));
  }

  /**
   * @param calendar the name of the student's calendar file, or empty
   * @param subscription its address for a calendar program, or empty
   */
  public byte[] student(WebPage page, String calendar, String subscription) {
    return fill(
        STUDENT, new Student(letterhead, "Your exams", "../", page, calendar, subscription, true));
  }

  /** What a web server shows in place of a list of the students' pages. */
  public byte[] unlisted() {
    return fill(UNLISTED, new Unlisted(letterhead, "Your exams", "../"));
  }

  private static byte[] fill(Template template, Object values) {
    return template.execute(values).getBytes(StandardCharsets.UTF_8);
  }

  private static String resource(String name) {
    try (InputStream in = HtmlWriter.class.getResourceAsStream("/org/examwright/site/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
