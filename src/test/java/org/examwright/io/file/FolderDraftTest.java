package org.examwright.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FolderDraftTest {
  @TempDir Path folder;

  private static void publish(Path into, String... names) throws BadFileException {
    try (FolderDraft draft = new FolderDraft(into)) {
      draft.remove("stale");
      for (String name : names) {
        draft.add(name, out -> out.write('x'));
      }
      draft.publish();
    }
  }

  private void hold(String... names) throws IOException {
    for (String name : names) {
      Files.writeString(folder.resolve(name), "old");
    }
  }

  private void assertOnlyOld(String... names) {
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(names);
    for (String name : names) {
      assertThat(folder.resolve(name)).hasContent("old");
    }
  }

  @Test
  void aNewFolderAppearsWithEverythingInIt() throws BadFileException {
    publish(folder.resolve("site"), "a", "pages/b");
    assertThat(folder.toFile().list()).containsExactly("site");
    assertThat(folder.resolve("site").toFile().list()).containsExactlyInAnyOrder("a", "pages");
    assertThat(folder.resolve("site/pages/b")).hasContent("x");
  }

  @Test
  void filesAreReplacedAndRemovedAndOthersLeftAlone() throws IOException, BadFileException {
    hold("a", "stale", "other");
    publish(folder, "a", "pages/deep/b");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "other", "pages");
    assertThat(folder.resolve("a")).hasContent("x");
    assertThat(folder.resolve("pages/deep/b")).hasContent("x");
    assertThat(folder.resolve("other")).hasContent("old");
  }

  @Test
  void aDraftThatIsNeverPublishedLeavesNoTrace() throws IOException, BadFileException {
    hold("a");
    try (FolderDraft draft = new FolderDraft(folder)) {
      draft.add("a", out -> out.write('x'));
      assertThatThrownBy(() -> draft.remove("../a")).isInstanceOf(IllegalArgumentException.class);
    }
    assertOnlyOld("a");
  }

  @Test
  void aFailurePartWayPutsEverythingBack() throws IOException {
    hold("a", "stale", "taken");
    assertThatThrownBy(() -> publish(folder, "a", "b", "pages/c", "taken/d"))
        .hasMessageEndingWith("Nothing in the folder was changed");
    assertOnlyOld("a", "stale", "taken");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkStaysALinkWhetherOrNotTheRestSucceeds() throws IOException, BadFileException {
    hold("real", "taken");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    assertThatThrownBy(() -> publish(folder, "link", "taken/d"))
        .isInstanceOf(BadFileException.class);
    assertOnlyOld("real", "link", "taken");
    publish(folder, "link");
    assertThat(link).isSymbolicLink().hasContent("x");
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void aFileThatAnotherProgramHoldsStopsTheWhole() throws IOException {
    hold("a", "b", "c");
    try (InputStream held = new FileInputStream(folder.resolve("b").toFile())) {
      assertThatThrownBy(() -> publish(folder, "a", "b", "c"))
          .hasMessageStartingWith(folder.resolve("b") + ": Cannot be written")
          .hasMessageEndingWith("Nothing in the folder was changed");
      assertThat(held).hasContent("old");
    }
    assertOnlyOld("a", "b", "c");
  }
}
