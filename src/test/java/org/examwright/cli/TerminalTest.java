package org.examwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
  @ParameterizedTest
  @CsvSource({
    "sun.stdout.encoding, cp850, IBM850",
    "stdout.encoding, cp852, IBM852",
    "sun.stderr.encoding, cp850, UTF-8",
    "stdout.encoding, Cp1252, UTF-8",
    "sun.stdout.encoding, cp99999, UTF-8"
  })
  void onWindowsAConsoleGetsItsCodePageAndAFileGetsUtf8(String key, String page, Charset wanted) {
    Properties system = new Properties();
    system.setProperty("os.name", "Windows 11");
    system.setProperty("native.encoding", "Cp1252");
    system.setProperty(key, page);
    assertThat(Terminal.charset("stdout", system)).isEqualTo(wanted);
  }
}
