package org.examwright.ui.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreferencesTest {
  @TempDir Path folder;

  @Test
  void twoWindowsKeepEachOthersChanges() {
    Preferences one = new Preferences(folder);
    Preferences other = new Preferences(folder);
    WindowLayout layout = new WindowLayout(10, 20, 1300, 800, true, 0.5);
    one.remember(folder.resolve("été = 1.json"));
    other.remember(folder.resolve("b.json"));
    one.setDark(true);
    other.setLayout(layout);
    Preferences later = new Preferences(folder);
    assertThat(later.recentProperty().get())
        .containsExactly(folder.resolve("b.json"), folder.resolve("été = 1.json"));
    assertThat(later.dark()).isTrue();
    assertThat(later.layout()).contains(layout);
  }

  @ParameterizedTest
  @ValueSource(strings = {"layout=1 2 x", "layout=NaN 0 0 0 0 0", "dark=\\u12", "recent.0=\\u0000"})
  void aDamagedFileGivesTheDefaults(String content) throws IOException {
    Files.writeString(folder.resolve("preferences.properties"), content);
    Preferences preferences = new Preferences(folder);
    assertThat(preferences.layout()).isEmpty();
    assertThat(preferences.dark()).isFalse();
    assertThat(preferences.recentProperty().get()).isEmpty();
  }

  @Test
  void eachPlatformHasItsOwnFolder() {
    Path home = Path.of("home");
    assertThat(SettingsFolder.of("Linux", home, Map.of()))
        .isEqualTo(Path.of("home/.config/examwright"));
    assertThat(SettingsFolder.of("Linux", home, Map.of("XDG_CONFIG_HOME", "x")))
        .isEqualTo(Path.of("x/examwright"));
    assertThat(SettingsFolder.of("Windows 11", home, Map.of("APPDATA", "y")))
        .isEqualTo(Path.of("y/Examwright"));
    assertThat(SettingsFolder.of("Mac OS X", home, Map.of()))
        .isEqualTo(Path.of("home/Library/Application Support/Examwright"));
  }
}
