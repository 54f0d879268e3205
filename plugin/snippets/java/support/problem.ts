import type { SupportClass } from './class';

const MEMBERS = String.raw`private static final long serialVersionUID = 1L;

/** One thing that was wrong. Any component may be null. */
public record Item(String code, String message, String field) {}

private final int status;
private final String title;
private final String detail;
private final String errorCode;
private final transient List<Item> errors = new ArrayList<>();
private final String body;

private ApiProblemException(int status, String body) {
  JsonNode json = Json.parse(body);
  JsonNode items = json.at("/extensions/errors");
  items = items.isArray() ? items : json.path("errors");
  for (int i = 0; items.isArray() && i < items.size(); i++) {
    JsonNode item = items.get(i);
    errors.add(new Item(find(item, "/code"), find(item, "/message", ""), find(item, "/field")));
  }
  String title = find(json, "/title", "/message", "/msg", "/error", "/error/message");
  String code = find(json, "/errorCode", "/code", "/error/code");
  // A gateway answers with HTML, or with nothing.
  String excerpt = body.substring(0, Math.min(body.length(), 200)).strip();

  this.status = status;
  this.title = title == null ? "Request failed" : title;
  this.detail = json.isObject() || excerpt.isEmpty() ? find(json, "/detail") : excerpt;
  this.errorCode = code == null && !errors.isEmpty() ? errors.get(0).code() : code;
  this.body = body;
}

static ApiProblemException read(ClientHttpResponse response) throws IOException {
  String body = new String(response.getBody().readAllBytes(), StandardCharsets.UTF_8);
  return new ApiProblemException(response.getStatusCode().value(), body);
}

private static String find(JsonNode json, String... pointers) {
  return Arrays.stream(pointers)
      .map(json::at)
      .filter(node -> node.isTextual() || node.isNumber())
      .map(JsonNode::asText)
      .findFirst()
      .orElse(null);
}

public int getStatus() {
  return status;
}

public String getTitle() {
  return title;
}

/** Null if the response has none. */
public String getDetail() {
  return detail;
}

/** Null if the response has none. */
public String getErrorCode() {
  return errorCode;
}

public List<Item> getErrors() {
  return List.copyOf(errors);
}

/** The response as it came, for the members that this class does not read. */
public String getBody() {
  return body;
}

@Override
public String getMessage() {
  var text = new StringBuilder(status + " " + title);
  text.append(errorCode == null ? "" : " (" + errorCode + ")");
  text.append(detail == null ? "" : ": " + detail);
  for (Item item : errors) {
    if (item.message() != null) {
      text.append(item.field() == null ? "\n  " : "\n  " + item.field() + ": ");
      text.append(item.message());
    }
  }
  return text.toString();
}`;

export const PROBLEM_CLASS: SupportClass = {
  name: 'ApiProblemException',
  javadoc: 'A response that is not a success, read as an RFC 9457 problem as far as it is one.',
  parent: 'RuntimeException',
  printCore: () => MEMBERS,
  methods: {},
};
