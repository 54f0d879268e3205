import type { SupportClass } from './class';

const PAIR_METHODS = ['toQuery(', 'toForm(', 'toCookies('];

/** The same rules as `model/wire/serialize.ts`. */
export const PARAMETERS_CLASS: SupportClass = {
  name: 'Parameters',
  javadoc: "Writes values in OpenAPI's parameter styles. A null is not sent.",
  printCore: (uses) =>
    PAIR_METHODS.some(uses) ? 'private final List<String> pairs = new ArrayList<>();' : '',
  methods: {
    exploded: `/** One pair for a scalar, for each item of a list, or for each member of an object. */
Parameters exploded(String name, Object value) {
  JsonNode json = Json.MAPPER.valueToTree(value);
  if (json.isObject()) {
    json.properties().forEach(member -> repeatName(member.getKey(), member.getValue()));
  } else {
    repeatName(name, json);
  }
  return this;
}`,
    delimited: `Parameters delimited(String name, Object value, String delimiter) {
  List<String> pieces = listPieces(value, false, Parameters::percentEncode);
  if (!pieces.isEmpty()) {
    pairs.add(percentEncode(name) + "=" + String.join(delimiter, pieces));
  }
  return this;
}`,
    deepObject: `Parameters deepObject(String name, Object value) {
  JsonNode json = Json.MAPPER.valueToTree(value);
  if (json.isObject()) {
    json.properties().forEach(it -> deepObject(name + "[" + it.getKey() + "]", it.getValue()));
  } else {
    repeatName(name, json);
  }
  return this;
}`,
    nameless: `/** A value that is the whole query. */
Parameters nameless(Object value) {
  if (value != null) {
    pairs.add(percentEncode(toText(value)));
  }
  return this;
}`,
    keeping: `/** Adds pairs whose values keep these characters as they are. */
Parameters keeping(String kept, Parameters others) {
  for (String pair : others.pairs) {
    int start = pair.indexOf('=') + 1;
    pairs.add(pair.substring(0, start) + unescape(kept, pair.substring(start)));
  }
  return this;
}`,
    unescape: String.raw`/** Takes back the encoding of these characters, and of what was encoded already. */
static String unescape(String kept, String encoded) {
  return Pattern.compile("%[2-7]\\p{XDigit}").matcher(encoded).replaceAll(it -> {
    char plain = (char) Integer.parseInt(it.group().substring(1), 16);
    boolean isEscape = plain == '%' && encoded.substring(it.end()).matches("\\p{XDigit}{2}.*");
    return isEscape || kept.indexOf(plain) >= 0 ? "\\" + plain : it.group();
  });
}`,
    verbatim: `/** A server must get its cookie back as it set it. */
Parameters verbatim(String name, String value) {
  if (value != null) {
    pairs.add(name + "=" + value);
  }
  return this;
}`,
    toQuery: `String toQuery() {
  return pairs.isEmpty() ? "" : "?" + String.join("&", pairs);
}`,
    toForm: `String toForm() {
  return String.join("&", pairs);
}`,
    toCookies: `Consumer<HttpHeaders> toCookies() {
  return headers -> {
    if (!pairs.isEmpty()) {
      headers.add(HttpHeaders.COOKIE, String.join("; ", pairs));
    }
  };
}`,
    toHeader: `static Consumer<HttpHeaders> toHeader(String name, Object value, boolean explode) {
  return headers -> {
    if (value != null) {
      headers.add(name, String.join(",", listPieces(value, explode, text -> text)));
    }
  };
}`,
    toSimple: `static String toSimple(Object value, boolean explode) {
  return String.join(",", listPieces(value, explode, Parameters::percentEncode));
}`,
    toLabel: `static String toLabel(Object value, boolean explode) {
  List<String> pieces = listPieces(value, explode, Parameters::percentEncode);
  return "." + String.join(explode ? "." : ",", pieces);
}`,
    toMatrix: `static String toMatrix(String name, Object value, boolean explode) {
  List<String> pieces = listPieces(value, explode, Parameters::percentEncode);
  boolean named = explode && Json.MAPPER.valueToTree(value).isObject();
  var text = new StringBuilder();
  for (String piece : explode ? pieces : List.of(String.join(",", pieces))) {
    text.append(';');
    text.append(named ? piece : percentEncode(name) + (piece.isEmpty() ? "" : "=" + piece));
  }
  return text.toString();
}`,
    repeatName: `private void repeatName(String name, JsonNode json) {
  for (JsonNode item : json.isArray() ? json : List.of(json)) {
    if (!item.isNull()) {
      pairs.add(percentEncode(name) + "=" + percentEncode(toText(item)));
    }
  }
}`,
    listPieces: `/** A list's items, an object's keys and values, or a scalar alone. */
private static List<String> listPieces(
    Object value, boolean explode, UnaryOperator<String> encoder) {
  JsonNode json = Json.MAPPER.valueToTree(value);
  List<String> pieces = new ArrayList<>();
  for (var member : json.properties()) {
    if (!member.getValue().isNull()) {
      String key = encoder.apply(member.getKey());
      String text = encoder.apply(toText(member.getValue()));
      pieces.addAll(explode ? List.of(key + "=" + text) : List.of(key, text));
    }
  }
  for (JsonNode item : json.isArray() ? json : List.of(json)) {
    if (!json.isObject() && !item.isNull()) {
      pieces.add(encoder.apply(toText(item)));
    }
  }
  return pieces;
}`,
    toText: `static String toText(Object value) {
  JsonNode json = Json.MAPPER.valueToTree(value);
  if (json.isFloatingPointNumber()) {
    return json.decimalValue().stripTrailingZeros().toPlainString();
  }
  return json.isContainerNode() ? json.toString() : json.asText();
}`,
    percentEncode: `private static String percentEncode(String text) {
  return UriUtils.encode(text, StandardCharsets.UTF_8);
}`,
  },
};
