import { DEFAULT_ERROR_TITLE, ERROR_EXCERPT_LENGTH, ERROR_FIELDS } from '../../../model/wire/error-fields';
import { wrapText } from '../../printing/text';
import type { SupportClass } from './class';

/** A row of the table as one string literal, on as many lines as it needs. */
function printPaths(row: keyof typeof ERROR_FIELDS, margin: number): string {
  const lines = wrapText(ERROR_FIELDS[row].join(' '), 86 - margin);
  return `"${lines.join(` "\n${' '.repeat(margin)}+ "`)}"`;
}

/** The same rules as `readErrorReason`. */
const MEMBERS = String.raw`private static final long serialVersionUID = 1L;

/** One thing that was wrong. The code and the field may be null. */
public record Item(String code, String message, String field) {}

private final int status;
private final String body;
private final String title;
private final String detail;
private final String errorCode;
private final transient List<Item> errors = new ArrayList<>();

ApiProblemException(ClientHttpResponse response) throws IOException {
  status = response.getStatusCode().value();
  body = new String(response.getBody().readAllBytes(), StandardCharsets.UTF_8);
  JsonNode json = Json.parse(body);
  for (JsonNode list : select(json,
      ${printPaths('items', 6)})) {
    if (errors.isEmpty()) {
      list.properties().forEach(it -> addErrors(it.getValue(), it.getKey()));
      if (list.isArray()) addErrors(list, null);
    }
  }
  String heading = find(json, ${printPaths('title', 6)});
  String reason = find(json, ${printPaths('detail', 6)});
  String code = find(json, ${printPaths('code', 6)});
  if (heading == null && reason == null && errors.isEmpty() && !body.isBlank()) {
    reason = String.format("%.${ERROR_EXCERPT_LENGTH}s", body.strip());
  }
  title = heading == null ? "${DEFAULT_ERROR_TITLE}" : heading;
  detail = title.equals(reason) ? null : reason;
  errorCode = code == null && !errors.isEmpty() ? errors.get(0).code() : code;
}

private void addErrors(JsonNode items, String key) {
  for (JsonNode item : items.isArray() ? items : List.of(items)) {
    String message = find(item, ${printPaths('itemMessage', 8)});
    errors.add(new Item(
        find(item, ${printPaths('itemCode', 8)}),
        message != null ? message : item.isTextual() ? item.asText() : item.toString(),
        key != null ? key : findField(item)));
  }
}

private static String findField(JsonNode item) {
  for (JsonNode field : select(item,
      ${printPaths('itemField', 6)})) {
    var steps = new ArrayList<String>();
    for (JsonNode step : field.isArray() ? field : List.of(field)) steps.add(Json.text(step));
    if (!String.join("", steps).isEmpty()) return String.join(".", steps);
  }
  return null;
}

private static String find(JsonNode json, String paths) {
  return select(json, paths).stream().map(Json::text)
      .filter(text -> !text.isEmpty()).findFirst().orElse(null);
}

private static List<JsonNode> select(JsonNode json, String paths) {
  return Arrays.stream(paths.split(" ")).map(it -> json.at("/" + it.replace('.', '/'))).toList();
}

public int getStatus() { return status; }
public String getTitle() { return title; }
/** Null if the response has none, as is the code. */
public String getDetail() { return detail; }
public String getErrorCode() { return errorCode; }
public List<Item> getErrors() { return List.copyOf(errors); }
public String getBody() { return body; }

@Override
public String getMessage() {
  var text = new StringBuilder(status + " " + title);
  text.append(errorCode == null ? "" : " (" + errorCode + ")");
  text.append(detail == null ? "" : ": " + detail);
  for (Item item : errors) {
    text.append("\n  " + (item.field() == null ? "" : item.field() + ": ") + item.message());
  }
  return text.toString();
}`;

export const PROBLEM_CLASS: SupportClass = {
  name: 'ApiProblemException',
  javadoc: 'A response that is not a success, with the reason that its body gives.',
  parent: 'extends RuntimeException',
  isPublic: true,
  printCore: () => MEMBERS,
  methods: {},
};
