package org.examwright.io.export;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.examwright.model.InvalidValueException;

/**
 * Where each student's own page is on the site.
 *
 * @param secret the project's, without which nobody can work out a page's name
 * @param address that of the site's folder on the web, or empty if it is not known
 */
public record StudentPages(String secret, String address) {
  /** The folder of the site that holds them. */
  static final String FOLDER = "students/";

  private static final String ALGORITHM = "HmacSHA256";
  private static final int NAME_BYTES = 16;

  public StudentPages {
    if (secret.isEmpty()) {
      throw new InvalidValueException("Students' pages need the project's secret");
    }
    address = folderAddress(address.strip());
  }

  /** With a stroke at its end, and without the name of the front page. */
  private static String folderAddress(String text) {
    if (text.isEmpty()) {
      return text;
    }
    if (!isOfWebFolder(text)) {
      throw new InvalidValueException(
          "Write the site's address like https://example.edu/exams, not " + text);
    }
    return text.replaceFirst("(/index\\.html|/*)$", "") + "/";
  }

  private static boolean isOfWebFolder(String text) {
    try {
      URI uri = new URI(text);
      return text.matches("(?i)https?://[^/].*")
          && uri.getQuery() == null
          && uri.getFragment() == null;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** Without an extension. Students have been sent these names, so the recipe must never change. */
  String nameOf(String student) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), ALGORITHM));
      byte[] digest = mac.doFinal(student.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(digest, 0, NAME_BYTES);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java runtime has " + ALGORITHM, e);
    }
  }

  /** The address of the student's page, or empty if the site's is not known. */
  public String linkOf(String student) {
    return address.isEmpty() ? "" : address + FOLDER + nameOf(student) + ".html";
  }

  /** The address at which a calendar program follows a student's calendar, if that is known. */
  String subscriptionTo(String file) {
    return address.isEmpty() ? "" : address.replaceFirst("^\\w+", "webcal") + FOLDER + file;
  }

  @Override
  public String toString() {
    return "StudentPages[" + address + "]";
  }
}
