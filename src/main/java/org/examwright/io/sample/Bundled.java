package org.examwright.io.sample;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Files inside the jar. A missing one is a fault of the build. */
final class Bundled {
  private Bundled() {}

  static byte[] bytes(String resource) {
    try (InputStream in = Bundled.class.getResourceAsStream(resource)) {
      return Objects.requireNonNull(in, resource).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
