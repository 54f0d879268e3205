package placeholder;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;

/**
 * A date-time as the server wrote it, so that it goes back unchanged. Servers leave out the offset,
 * use a pattern or send a number, whatever their spec says.
 *
 * @param value the text or the number
 */
public record ApiDateTime(@JsonValue Object value) {
  private static final DateTimeFormatter PATTERN =
      ApiDefaults.DATE_TIME_PATTERN == null
          ? null
          : DateTimeFormatter.ofPattern(ApiDefaults.DATE_TIME_PATTERN, Locale.ROOT);

  // In seconds this is the year 5138, and in milliseconds 1973.
  private static final long LEAST_MILLIS = 100_000_000_000L;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public ApiDateTime {}

  /** The text is sent as it is. */
  public static ApiDateTime of(String text) {
    return new ApiDateTime(text);
  }

  /** In the API's pattern if it has one, and else in ISO 8601 with no offset. */
  public static ApiDateTime of(LocalDateTime time) {
    return of(time.format(PATTERN == null ? DateTimeFormatter.ISO_LOCAL_DATE_TIME : PATTERN));
  }

  /** In the API's pattern, which has no offset, if it has one. Else by RFC 3339. */
  public static ApiDateTime of(OffsetDateTime time) {
    return of(time.format(PATTERN == null ? DateTimeFormatter.ISO_OFFSET_DATE_TIME : PATTERN));
  }

  /** The date and time of day that the text shows. It fails for a number. */
  public LocalDateTime toLocalDateTime() {
    return LocalDateTime.from(parse());
  }

  /** It fails unless the text has an offset. */
  public OffsetDateTime toOffsetDateTime() {
    return OffsetDateTime.from(parse());
  }

  /** Text with no offset is read in the server's zone. A number counts from the Unix epoch. */
  public Instant toInstant(ZoneId serverZone) {
    double number = Json.toNumber(value);
    if (!(value instanceof String) && !Double.isNaN(number)) {
      return Instant.ofEpochMilli(
          Math.round(Math.abs(number) < LEAST_MILLIS ? number * 1000 : number));
    }
    TemporalAccessor time = parse();
    return time.isSupported(ChronoField.OFFSET_SECONDS)
        ? Instant.from(time)
        : LocalDateTime.from(time).atZone(serverZone).toInstant();
  }

  @Override
  public String toString() {
    return Json.toText(value);
  }

  private TemporalAccessor parse() {
    String text = toString();
    try {
      String iso =
          text.replaceFirst("^(\\d{4})[-/](\\d\\d)[-/](\\d\\d)[ T]", "$1-$2-$3T")
              .replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
      return DateTimeFormatter.ISO_DATE_TIME.parse(iso);
    } catch (DateTimeParseException e) {
      if (PATTERN == null) {
        throw e;
      }
      return PATTERN.parse(text);
    }
  }
}
