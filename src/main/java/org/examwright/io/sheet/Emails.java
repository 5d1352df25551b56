package org.examwright.io.sheet;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.examwright.io.sheet.values.Ids;
import org.examwright.io.sheet.values.Text;

/** Reads a column of e-mail addresses. */
final class Emails {
  private static final Pattern ADDRESS =
      Pattern.compile("[^\\s@<>,;:\"]++@[^\\s@<>,;\"]*[\\p{L}\\d]");

  private Emails() {}

  /** The present row's first, also from "Ann Lee &lt;ann@example.edu&gt;" or a mailto link. */
  static Optional<String> read(Rows rows) {
    String cell = Ids.tidy(rows.get(Field.EMAIL));
    Optional<String> address =
        cell.isEmpty() || cell.length() > 500
            ? Optional.empty()
            : ADDRESS.matcher(cell).results().map(MatchResult::group).findFirst();
    if (address.isEmpty() && !cell.isEmpty()) {
      rows.leaveOut(Text.quote(cell) + " is not an e-mail address");
    }
    return address;
  }
}
