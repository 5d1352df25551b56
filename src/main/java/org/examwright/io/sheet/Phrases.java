package org.examwright.io.sheet;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Headings that name a field as a whole phrase, where their single words would mislead. */
final class Phrases {
  private static final Map<Field, Pattern> PHRASES = new LinkedHashMap<>();

  static {
    add(
        Field.EXTRA_TIME,
        "((extra|additional|extended|added) (exam |writing )?(time|minutes|mins)|time (extension|multiplier|factor)|tiers temps|temps supplementaire|zeitverlangerung|schreibzeitverlangerung|zeitzuschlag|tiempo (extra|adicional)|tempo (extra|aggiuntivo)|extra tijd|ek sure)( .*)?|et");
    add(
        Field.REST_BREAKS,
        "((supervised )?rest (breaks?|time|periods?)|breaks?|pausen?|pauses?|descansos?)( .*)?");
    add(Field.ROOM_LIMIT, "room limit|max(imum)? (room size|(candidates |people )?(in|per) room)");
    add(
        Field.UNAVAILABLE,
        "(times? |dates? )?(unavailab(le|ility)|not available|absen(t|ces?)|indisponib(le|ilites?)|abwesend|nicht verfugbar|no disponible)( (times?|dates?|on|when))?|cannot (sit|attend|work)|days? off|verhindert|sperr(zeiten|termine)|(unavailable|absent|away|leave) (from|to|until)");
    add(
        Field.NEEDS,
        "(room |special )?needs?|room (requirements?|type (needed|required))|besoins?|bedarf|necesidades");
    add(
        Field.PROVISIONS,
        "(special |exam |access |reasonable |approved |other )*(provisions?|arrangements?|accommodations?|adjustments?|concessions?|requirements?|support)( (details?|type|name))?|amenagements?|nachteilsausgleich|adaptaciones|voorzieningen");
    add(Field.INVIGILATOR_NOTES, "invigilators? notes?|notes? for (the )?invigilators?");
    add(Field.NOT_BEFORE, "not before");
    add(Field.NOT_AFTER, "not after");
    add(Field.SAME_TIME_AS, "same time as");
    add(Field.CANCELLED, "cancell?ed");
    add(Field.EMAIL, "(student |staff )?e ?mail( address)?");
    add(Field.STAFF, "staff( who must attend| attending)?|must attend");
    add(Field.SITTINGS, "(max(imum)? |number of |no of )?sittings");
    add(Field.CAMPUS, "(campus|site|standort|sede)( name)?");
    add(
        Field.FEATURES,
        "(room )?(features?|facilities|equipment)|equipements?|ausstattung|equipamiento");
    add(Field.RESERVED, "reserved|reserve|reserviert|reservad[oa]");
    add(
        Field.ROWS,
        "(number of |no of |seat |desk )?rows( of (desks|seats))?|rangees|reihen|filas");
    add(
        Field.COLUMNS,
        "(number of |no of |seat |desk )?(columns|cols)|(seats|desks) (per|a|in a|in each) row|colonnes|spalten|columnas");
    add(Field.BLOCKED, "(blocked|broken|unusable)( (seats|desks))?");
    add(
        Field.AVAILABLE,
        "((times?|dates?|days?) )?availab(le|ility)( (times?|dates?|days?|on|when))?|disponib(le|ilites?|ilidad)|verfugbar(keit)?");
    add(Field.DAYS, "days");
    add(Field.SENIOR, "(is )?(senior|chief|lead)( (invigilator|proctor))?");
    add(Field.SHARE, "share( of (a )?(full )?load)?|fte|(work ?)?load");
    add(
        Field.MAX_DUTIES,
        "(max(imum)?|most) (number of )?(duties|sessions|shifts|slots|invigilations|aufsichten|surveillances)|duty limit");
  }

  private Phrases() {}

  private static void add(Field field, String phrases) {
    PHRASES.put(field, Pattern.compile(phrases));
  }

  /**
   * @param words in lower case, with one space between them
   */
  static Field named(String words) {
    return PHRASES.entrySet().stream()
        .filter(phrase -> phrase.getValue().matcher(words).matches())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(Field.IGNORED);
  }
}
