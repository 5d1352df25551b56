package org.examwright.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.examwright.model.Project;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** The site as a student uses it. */
class SiteBrowserTest {
  @TempDir static Path home;
  private static Browser browser;
  private static Path index;
  private static Path own;

  @BeforeAll
  static void writeTheSite() throws Exception {
    Project project = SiteSeason.second();
    Path site =
        ReadBack.export(
            SiteSeason.request(project, Report.SITE, Format.HTML)
                .withStationery(new Stationery(Stationery.Paper.A4, "Example College", null)),
            home);
    index = site.resolve("index.html");
    own = site.resolve("students/" + SiteSeason.pages(project).nameOf("S1") + ".html");
  }

  /** Started here, so that each test is counted as skipped where there is no browser. */
  @BeforeEach
  void openTheFrontPage() {
    browser = browser == null ? new Browser(home) : browser;
    browser.allowScripts(true);
    browser.open(index);
    browser.run("localStorage.clear()");
  }

  @AfterAll
  static void closeTheBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  private static List<?> codesOnShow() {
    return (List<?>)
        browser.run(
            "return [...document.querySelectorAll('.exam b')].filter(code => code.offsetParent).map(code => code.textContent)");
  }

  private static List<?> search(String text) {
    browser.find("#search").sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    return codesOnShow();
  }

  private static void assertSound(String picture, int width) throws IOException {
    browser.screenshot("site-" + picture + "-" + width);
    assertThat(browser.accessibilityFaults()).isEmpty();
    assertThat(browser.run("return document.documentElement.scrollWidth <= arguments[0]", width))
        .as("fits the screen")
        .isEqualTo(true);
    assertThat(
            browser.run(
                "return [...document.querySelectorAll('[src], link')].map(part => part.src || part.href).filter(url => !/^(file|data):/.test(url))"))
        .isEqualTo(List.of());
  }

  @ParameterizedTest
  @CsvSource({"360, 740, true", "1280, 720, false"})
  void aStudentFindsTicksPrintsAndSavesTheirExams(
      int width, int height, boolean dark, @TempDir Path downloads) throws Exception {
    browser.screen(width, height, dark);
    browser.open(index);
    assertThat(browser.text())
        .contains(
            "Edition 2",
            "1 change since Edition 1",
            "Open book",
            "09:00 to Tue 30 Mar 11:00",
            SiteSeason.SCRIPT);
    assertThat(browser.run("return document.title")).isEqualTo("Exam timetable · Spring 2027");
    assertSound("all", width);

    assertThat(search("life sci")).isEqualTo(List.of("BIO", "LAB"));
    assertThat(search("zz")).isEmpty();
    assertThat(search("algebra, web")).isEqualTo(List.of("ALG", "WEB"));
    browser.find("label:has([value=ALG])").click();
    assertThat(search("lab")).isEqualTo(List.of("LAB"));
    browser.find("[value=LAB]").click();

    browser.run("window.print = () => window.printing = true");
    browser.find("#print").click();
    assertThat(browser.run("return window.printing")).isEqualTo(true);
    assertThat(browser.printed())
        .contains("Edition 2", "ALG", "Open book", "LAB")
        .doesNotContain("BIO", "WEB", "Save");

    var events = ReadBack.events(browser.download("#save", downloads.resolve("exams.ics")));
    assertThat(ReadBack.values(events, "SUMMARY"))
        .containsExactly("ALG Álgebra", "LAB " + SiteSeason.SCRIPT);
    assertThat(downloads.resolve("exams.ics"))
        .content()
        .contains("DTSTART;TZID=Europe/London:20270326T090000\r\n");

    browser.open(index);
    assertThat(codesOnShow()).as("on the next visit").isEqualTo(List.of("ALG", "LAB"));
    assertSound("mine", width);
    browser.find("#mine").click();
    assertThat(codesOnShow()).hasSize(4);

    browser.open(own);
    assertThat(browser.text())
        .contains("Your exams", "Great Hall, Main, seat", "New room", SiteSeason.SCRIPT);
    assertSound("own", width);
  }

  @Test
  void withNoScriptEveryExamIsThereAndNoControlThatWouldNotWork() {
    browser.allowScripts(false);
    browser.open(index);
    assertThat(browser.find("main").getText())
        .contains("ALG Álgebra", "09:00–11:00", "Great Hall, Main", "WEB")
        .doesNotContain("Find", "Print");
    assertThat(browser.find("[value=ALG]").isDisplayed()).isFalse();
  }
}
