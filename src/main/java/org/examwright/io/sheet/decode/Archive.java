package org.examwright.io.sheet.decode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.examwright.io.file.BadFileException;

/** The parts of a zipped workbook, once they are known to be whole and of a sane size. */
final class Archive implements AutoCloseable {
  // From the zip format.
  private static final int NAME_LENGTH_IN_HEADER = 26;
  private static final int NAME_IN_HEADER = 30;
  private static final int COUNT_IN_ENDING = 10;
  private static final int COUNT_IS_ELSEWHERE = 0xFFFF;
  private static final int LONGEST_ENDING = 22 + 0xFFFF;

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /**
   * The sizes that an archive declares give a quick answer, but may be false, so bytes are counted.
   */
  Archive(String name, byte[] bytes) throws IOException, BadFileException {
    zip = ZipFile.builder().setByteArray(bytes).get();
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    requireSmall(name, entries.stream().mapToDouble(entry -> Math.max(0, entry.getSize())).sum());
    requireEveryPart(entries.size(), bytes);
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : entries) {
      requireOwnName(entry, bytes);
      try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
          total += read;
          requireSmall(name, (double) total);
        }
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new IOException("The checksum of " + entry.getName() + " is wrong");
        }
      }
      parts.put(entry.getName().replace('\\', '/'), entry);
    }
  }

  /** The name of the first part that matches, in any letter case. */
  Optional<String> find(String pattern) {
    return parts.keySet().stream()
        .filter(Pattern.compile("(?i)" + pattern).asMatchPredicate())
        .findFirst();
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  /** Each part is read once, so that many sheets cannot share one huge part. */
  XmlCursor take(String part) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = parts.remove(part);
    if (entry == null) {
      throw new IOException("There is no part " + part);
    }
    return new XmlCursor(zip.getInputStream(entry));
  }

  /** The start of a small part, or nothing if there is none. */
  String text(String part) throws IOException {
    if (!has(part)) {
      return "";
    }
    try (InputStream in = zip.getInputStream(parts.get(part))) {
      return new String(in.readNBytes(1 << 16), StandardCharsets.UTF_8);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** No checksum covers a part's name, but it is stored twice. */
  private static void requireOwnName(ZipArchiveEntry entry, byte[] bytes) throws IOException {
    int header = Math.toIntExact(entry.getLocalHeaderOffset());
    int from = header + NAME_IN_HEADER;
    int to = from + twoBytes(bytes, header + NAME_LENGTH_IN_HEADER);
    if (!Arrays.equals(entry.getRawName(), Arrays.copyOfRange(bytes, from, to))) {
      throw new IOException("The name of " + entry.getName() + " is damaged");
    }
  }

  /**
   * The library stops at a damaged line of the index, whose last record says how many there are.
   */
  private static void requireEveryPart(int found, byte[] bytes) throws IOException {
    int from = Math.max(0, bytes.length - LONGEST_ENDING);
    String ending = new String(bytes, from, bytes.length - from, StandardCharsets.ISO_8859_1);
    int declared = twoBytes(bytes, from + ending.lastIndexOf("PK\5\6") + COUNT_IN_ENDING);
    if (found < declared && declared != COUNT_IS_ELSEWHERE) {
      throw new IOException("The index lists " + found + " of " + declared + " parts");
    }
  }

  private static int twoBytes(byte[] bytes, int at) {
    return Byte.toUnsignedInt(bytes[at]) + (Byte.toUnsignedInt(bytes[at + 1]) << 8);
  }

  private static void requireSmall(String name, double unzipped) throws BadFileException {
    if (unzipped > Cells.MOST_UNZIPPED_BYTES) {
      throw new BadFileException(
          name,
          "Unzipped, the workbook is larger than the limit of "
              + (Cells.MOST_UNZIPPED_BYTES >> 20)
              + " MB");
    }
  }
}
