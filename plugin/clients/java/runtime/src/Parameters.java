package placeholder;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.web.util.UriUtils;

/**
 * Writes parameters in one of OpenAPI's styles.
 *
 * @param delimiter what stands between the pieces of a value that is not exploded, encoded
 * @param keep the characters beyond the unreserved that are not percent-encoded
 */
record Parameters(Shape shape, String delimiter, boolean isExploded, String keep, boolean isJson) {
  enum Shape {
    PLAIN,
    LABEL,
    MATRIX,
    DEEP_OBJECT,
    INDEXED,
    WHOLE_QUERY
  }

  static final Parameters SIMPLE = of(Shape.PLAIN, ",");
  static final Parameters FORM = SIMPLE.explode(true);
  static final Parameters SPACE_DELIMITED = of(Shape.PLAIN, "%20");
  static final Parameters PIPE_DELIMITED = of(Shape.PLAIN, "%7C");
  static final Parameters TAB_DELIMITED = of(Shape.PLAIN, "%09");
  static final Parameters LABEL = of(Shape.LABEL, ",");
  static final Parameters MATRIX = of(Shape.MATRIX, ",");
  static final Parameters DEEP_OBJECT = of(Shape.DEEP_OBJECT, ",");
  static final Parameters INDEXED = of(Shape.INDEXED, ",");
  static final Parameters WHOLE_QUERY = of(Shape.WHOLE_QUERY, ",");

  private static final Pattern UNIT = Pattern.compile("%\\p{XDigit}{2}|.", Pattern.DOTALL);
  private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]+");

  private static Parameters of(Shape shape, String delimiter) {
    return new Parameters(shape, delimiter, false, "", false);
  }

  Parameters explode(boolean explodes) {
    return new Parameters(shape, delimiter, explodes, keep, isJson);
  }

  Parameters keeping(String characters) {
    return new Parameters(shape, delimiter, isExploded, characters, isJson);
  }

  /** The value is written as JSON, and then sent as a string. */
  Parameters json() {
    return new Parameters(shape, delimiter, isExploded, keep, true);
  }

  String toPath(String name, Object given) {
    Object value = toTree(given);
    List<String> pieces = listPieces(value, isExploded, this::encodeValue);
    if (shape == Shape.LABEL) {
      return "." + String.join(isExploded ? "." : ",", pieces);
    }
    if (shape != Shape.MATRIX) {
      return String.join(delimiter, pieces);
    }
    boolean isNamed = isExploded && value instanceof Map;
    return (isExploded ? pieces : List.of(String.join(",", pieces)))
        .stream()
            .map(
                piece ->
                    ";" + (isNamed ? piece : encode(name) + (piece.isEmpty() ? "" : "=" + piece)))
            .collect(Collectors.joining());
  }

  /** Encoded {@code name=value} pairs, for a query, a cookie or a form. */
  List<String> toPairs(String name, Object given) {
    Object value = toTree(given);
    var pairs = new ArrayList<String>();
    BiConsumer<String, Object> repeat =
        (key, member) ->
            listItems(member)
                .forEach(it -> pairs.add(encode(key) + "=" + encodeValue(Json.toText(it))));
    if (shape == Shape.WHOLE_QUERY) {
      return value == null ? pairs : List.of(encodeValue(Json.toText(value)));
    } else if (shape == Shape.INDEXED) {
      forEachIndexed(name, value, repeat);
    } else if (shape == Shape.DEEP_OBJECT) {
      forEachDeep(name, value, repeat);
    } else if (isExploded && value instanceof Map) {
      Json.forEachMember(value, repeat);
    } else if (isExploded) {
      repeat.accept(name, value);
    } else {
      List<String> pieces = listPieces(value, false, this::encodeValue);
      return pieces.isEmpty()
          ? pairs
          : List.of(encode(name) + "=" + String.join(delimiter, pieces));
    }
    return pairs;
  }

  String toHeader(Object value) {
    if (isJson) {
      // JSON's own escapes keep the value the same for the server, and percent signs would not.
      return Json.write(value)
          .chars()
          .mapToObj(unit -> String.format(unit < ' ' || unit > '~' ? "\\u%04x" : "%c", unit))
          .collect(Collectors.joining());
    }
    List<String> pieces = listPieces(toTree(value), isExploded, Parameters::encodeHeader);
    return String.join(UriUtils.decode(delimiter, StandardCharsets.UTF_8), pieces);
  }

  /** Percent-encodes all but the unreserved characters of RFC 3986. */
  static String encode(String text) {
    return UriUtils.encode(text, StandardCharsets.UTF_8);
  }

  static String encodeHeader(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(it -> encode(it.group())).strip();
  }

  /** A list's items, or any other value alone, without nulls. */
  static List<?> listItems(Object value) {
    List<?> items = value instanceof List<?> list ? list : Collections.singletonList(value);
    return items.stream().filter(Objects::nonNull).toList();
  }

  /** Gives each scalar inside the value, with its path as ASP.NET Core binds it. */
  static void forEachIndexed(String name, Object value, BiConsumer<String, Object> action) {
    if (value instanceof List<?> items) {
      for (int index = 0; index < items.size(); index++) {
        forEachIndexed(name + "[" + index + "]", items.get(index), action);
      }
    } else if (value instanceof Map) {
      Json.forEachMember(value, (key, member) -> forEachIndexed(name + "." + key, member, action));
    } else {
      action.accept(name, value);
    }
  }

  private static void forEachDeep(String name, Object value, BiConsumer<String, Object> action) {
    if (value instanceof Map) {
      Json.forEachMember(
          value, (key, member) -> forEachDeep(name + "[" + key + "]", member, action));
    } else {
      action.accept(name, value);
    }
  }

  private Object toTree(Object value) {
    return isJson && value != null ? Json.write(value) : Json.toTree(value);
  }

  private String encodeValue(String text) {
    if (keep.isEmpty()) {
      return encode(text);
    }
    return UNIT.matcher(text)
        .replaceAll(
            unit -> {
              boolean isKept = unit.group().length() == 3 || keep.contains(unit.group());
              return Matcher.quoteReplacement(isKept ? unit.group() : encode(unit.group()));
            });
  }

  private static List<String> listPieces(
      Object value, boolean explodes, UnaryOperator<String> encoder) {
    if (!(value instanceof Map)) {
      return listItems(value).stream().map(Json::toText).map(encoder).toList();
    }
    var pieces = new ArrayList<String>();
    Json.forEachMember(
        value,
        (key, member) -> {
          List<String> pair = List.of(encoder.apply(key), encoder.apply(Json.toText(member)));
          pieces.addAll(explodes ? List.of(String.join("=", pair)) : pair);
        });
    return pieces;
  }
}
