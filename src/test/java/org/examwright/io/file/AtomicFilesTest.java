package org.examwright.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void aFullDiskLeavesTheFileAndItsBackupAndNothingElse() throws IOException, BadFileException {
    Path file = Files.writeString(folder.resolve("p.json"), "1");
    AtomicFiles.writeWithBackup(file, out -> out.write('2'));
    assertThatThrownBy(
            () ->
                AtomicFiles.writeWithBackup(
                    file,
                    out -> {
                      out.write(new byte[200_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessageEndingWith("p.json: Cannot be written: No space left on device");
    assertThat(file).hasContent("2");
    assertThat(AtomicFiles.backupOf(file)).hasContent("1");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("p.json", "p.json.bak");
  }

  @Test
  @EnabledOnOs(OS.WINDOWS)
  void aFileThatAnotherProgramHoldsKeepsItsBackupAndTheContentGoesBesideIt()
      throws IOException, BadFileException {
    Path file = Files.writeString(folder.resolve("p.json"), "2");
    Files.writeString(AtomicFiles.backupOf(file), "1");
    try (InputStream held = new FileInputStream(file.toFile())) {
      assertThatThrownBy(() -> AtomicFiles.writeWithBackup(file, out -> out.write('3')))
          .hasMessageContaining("Cannot be written");
      assertThat(
              AtomicFiles.writeOrKeepBoth(WatchedFile.of(file), out -> out.write('3'), old -> true)
                  .path())
          .hasFileName("p-2.json")
          .hasContent("3");
      assertThat(held).hasContent("2");
    }
    assertThat(AtomicFiles.backupOf(file)).hasContent("1");
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void aBackupThatCannotBeReplacedDoesNotStopTheSave() throws IOException, BadFileException {
    Path file = Files.writeString(folder.resolve("p.json"), "1");
    Files.createDirectory(AtomicFiles.backupOf(file));
    AtomicFiles.writeWithBackup(file, out -> out.write('2'));
    assertThat(file).hasContent("2");
    assertThat(folder.resolve("p.json-2.bak")).hasContent("1");
  }

  @Test
  void theContentMayCloseTheStream() throws BadFileException {
    AtomicFiles.write(
        folder.resolve("f"),
        out -> {
          out.write('x');
          out.close();
        });
    assertThat(folder.resolve("f")).hasContent("x");
  }

  @Test
  void askingWhetherAFileIsWritableChangesNothing() throws BadFileException {
    AtomicFiles.requireWritable(folder.resolve("f"));
    assertThatThrownBy(() -> AtomicFiles.requireWritable(folder.resolve("none/f")))
        .hasMessageContaining("there is no folder");
    assertThatThrownBy(() -> AtomicFiles.requireWritable(folder))
        .hasMessageContaining("it is a folder");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkStaysALinkAndAPrivateFileStaysPrivate() throws IOException, BadFileException {
    Path file = Files.writeString(folder.resolve("f"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFiles.writeWithBackup(link, out -> out.write('x'));
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("x");
    for (Path kept : List.of(file, AtomicFiles.backupOf(file))) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(kept)))
          .isEqualTo("rw-------");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aDanglingLinkGetsItsFile() throws IOException, BadFileException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("f"));
    AtomicFiles.write(link, "x");
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("f")).hasContent("x");

    Path lost = Files.createSymbolicLink(folder.resolve("lost"), Path.of("unplugged/f"));
    assertThatThrownBy(() -> AtomicFiles.write(lost, "x"))
        .hasMessageContaining("there is no folder");
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> AtomicFiles.write(loop, "x")).hasMessageContaining("back to itself");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSharedFileKeepsItsGroup() throws IOException, BadFileException {
    Path file = Files.writeString(folder.resolve("f"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    try {
      Files.setAttribute(file, "unix:gid", 50);
    } catch (FileSystemException e) {
      Assumptions.abort("This user cannot give a file to another group");
    }
    AtomicFiles.writeWithBackup(file, out -> out.write('x'));
    for (Path kept : List.of(file, AtomicFiles.backupOf(file))) {
      assertThat(Files.getAttribute(kept, "unix:gid")).isEqualTo(50);
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(kept)))
          .isEqualTo("rw-rw----");
    }
    assertThat(file).hasContent("x");
  }

  @Test
  void aChangeMadeWhileTheContentIsWrittenIsKept() throws IOException, BadFileException {
    Path file = Files.writeString(folder.resolve("p.json"), "old");
    Files.writeString(folder.resolve("p-2.json"), "taken");
    WatchedFile written =
        AtomicFiles.writeOrKeepBoth(
            WatchedFile.of(file),
            out -> {
              out.write('x');
              Files.writeString(file, "new");
            },
            old -> true);
    assertThat(file).hasContent("new");
    assertThat(written.path()).hasFileName("p-3.json").hasContent("x");
    assertThat(written.hasChanged()).isFalse();
  }
}
