package org.examwright.io.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.examwright.io.file.BadFileException;
import org.examwright.io.file.TextFiles;
import org.examwright.io.json.Json;
import org.examwright.io.json.JsonFields;
import org.examwright.model.InvalidValueException;
import org.examwright.model.Problem;
import org.examwright.model.PublishedEdition;
import org.examwright.model.SeatList;
import org.examwright.model.Timetable;

/**
 * The editions in a project file. Each is a problem and a timetable, written as a project's are and
 * then packed: a line that the edition before it has becomes a reference, and the whole is zipped.
 * Nothing refers to the project's own lines, so an edit by hand there cannot spoil an edition.
 */
final class EditionJson {
  /** Starts a reference: how far the line lies from the one after the last that was referred to. */
  private static final String REFERENCE = "@";

  /** In a list of seats, the exam's next candidate in order. */
  private static final String NEXT = "";

  private List<String> previous = List.of();
  private int lastNumber;

  private EditionJson() {}

  static void write(List<PublishedEdition> editions, Json json) throws IOException {
    EditionJson series = new EditionJson();
    List<Json> written = new ArrayList<>();
    for (PublishedEdition edition : editions) {
      written.add(series.writeEdition(edition));
    }
    json.withUnless("editions", written, List.of());
  }

  static List<PublishedEdition> read(JsonFields json) throws BadFileException {
    return json.objects("editions", new EditionJson()::readEdition);
  }

  private Json writeEdition(PublishedEdition edition) throws IOException {
    Json content = new Json();
    ProblemJson.write(edition.problem(), content);
    TimetableJson.write(respelt(edition.timetable(), edition.problem(), true), content);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    content.writeTo(text);
    return new Json()
        .with("number", edition.number())
        .with("as", edition.status())
        .with("published", edition.published().toString())
        .withUnless("note", edition.note(), "")
        .with("packed", pack(text.toString(UTF_8).lines().toList()));
  }

  private PublishedEdition readEdition(JsonFields json) {
    int number = json.whole("number");
    if (number != ++lastNumber) {
      throw new InvalidValueException("Edition " + lastNumber + " should come here, not " + number);
    }
    PublishedEdition.Status status = json.choice("as", PublishedEdition.Status.values());
    Instant published = json.moment("published", Instant::parse, "2027-01-04T09:30:00Z");
    String note = json.optionalText("note");
    String packed = json.text("packed");
    try {
      return JsonFields.parse("", "edition", String.join("\n", unpack(packed)))
          .orElseThrow(IOException::new)
          .into(
              content -> {
                Problem problem = ProblemJson.read(content);
                Timetable timetable = respelt(TimetableJson.read(content), problem, false);
                return new PublishedEdition(number, status, published, note, problem, timetable);
              });
    } catch (IOException
        | BadFileException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw new InvalidValueException("Edition " + number + " is damaged");
    }
  }

  /**
   * Ids are most of a timetable's size, and nearly all follow the exam's own order. So the one that
   * comes next and {@link #NEXT} change places, in packing and again in unpacking.
   */
  private static Timetable respelt(Timetable timetable, Problem problem, boolean packing) {
    Map<String, List<SeatList>> seats = new HashMap<>(timetable.seats());
    seats.replaceAll(
        (exam, lists) -> {
          Map<String, String> following = new HashMap<>();
          String last = NEXT;
          for (String id : problem.candidates(problem.examPosition(exam))) {
            following.put(last, id);
            last = id;
          }
          return lists.stream().map(list -> respelt(list, following, packing)).toList();
        });
    return timetable.withSeats(seats);
  }

  private static SeatList respelt(SeatList list, Map<String, String> following, boolean packing) {
    List<String> spelt = new ArrayList<>();
    String last = NEXT;
    for (String id : list.candidates()) {
      String next = following.getOrDefault(last, NEXT);
      String other = id.equals(next) ? NEXT : id.equals(NEXT) ? next : id;
      spelt.add(other);
      last = packing ? id : other;
    }
    return new SeatList(list.start(), list.room(), spelt, list.seats());
  }

  private String pack(List<String> lines) throws IOException {
    Map<String, Integer> known = new HashMap<>();
    for (int at = 0; at < previous.size(); at++) {
      known.put(previous.get(at), at);
    }
    StringBuilder text = new StringBuilder();
    int expected = 0;
    for (String line : lines) {
      Integer at = known.get(line);
      text.append(at == null ? line : REFERENCE + (at - expected)).append('\n');
      expected = at == null ? expected : at + 1;
    }
    previous = lines;
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(text.toString().getBytes(UTF_8));
    }
    return Base64.getEncoder().encodeToString(zipped.toByteArray());
  }

  private List<String> unpack(String packed) throws IOException {
    byte[] zipped = Base64.getDecoder().decode(packed);
    List<String> lines = new ArrayList<>();
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(zipped))) {
      int expected = 0;
      long size = 0;
      for (String line : new String(in.readNBytes(TextFiles.MOST_BYTES), UTF_8).split("\n", -1)) {
        String whole = line;
        if (line.startsWith(REFERENCE)) {
          expected += Integer.parseInt(line.substring(REFERENCE.length()));
          whole = previous.get(expected++);
        }
        size += whole.length() + 1;
        if (size > TextFiles.MOST_BYTES) {
          throw new IOException("larger than any project");
        }
        lines.add(whole);
      }
    }
    previous = lines;
    return lines;
  }
}
