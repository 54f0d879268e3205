package placeholder;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;

/** A reply that is not a success, with the reason that its body gives. */
public final class ApiProblemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  // Where error bodies keep their reason. The first path that has a value wins.
  private static final List<String> TITLE =
      List.of("title", "message", "msg", "error", "error.message", "errors.0.title");
  private static final List<String> CODE =
      List.of("errorCode", "error_code", "code", "error.code", "error.type");
  private static final List<String> DETAIL =
      List.of(
          "detail", "error_description", "error.details", "error.status", "error.param", "message");
  private static final List<String> ITEMS =
      List.of(
          "extensions.errors",
          "errors",
          "violations",
          "fieldErrors",
          "invalid-params",
          "invalidParams",
          "detail",
          "message",
          "details",
          "error.details.0.fieldViolations",
          "error.validationErrors",
          "error.errors",
          "error.details");
  private static final List<String> ITEM_CODE = List.of("code", "errorCode", "type");
  private static final List<String> ITEM_MESSAGE =
      List.of("message", "defaultMessage", "detail", "msg", "description", "reason", "title");
  private static final List<String> ITEM_FIELD =
      List.of(
          "field",
          "pointer",
          "loc",
          "source.pointer",
          "source.parameter",
          "propertyPath",
          "name",
          "path",
          "target",
          "members");

  /** One thing that was wrong. The code and the field may be null. */
  public record Item(String code, String message, String field) {}

  private final transient RawResponse response;
  private final transient List<Item> errors = new ArrayList<>();
  private final int status;
  private String title;
  private String detail;
  private String errorCode;
  private String type;
  private String instance;
  private String hint;

  ApiProblemException(RawResponse response) {
    this(response, "", "", null);
  }

  /** For a reply that gives no reason itself, but cannot be used. */
  ApiProblemException(RawResponse response, String title, String detail) {
    this.response = response;
    this.status = response.status();
    this.title = title;
    this.detail = detail;
  }

  /** An envelope's code and message, unless empty, go before any other that the body has. */
  ApiProblemException(RawResponse response, String code, String message, String hint) {
    this(response, null, null);
    this.hint = hint;
    Object json = Json.parse(response.text());
    for (Object list : select(json, ITEMS).toList()) {
      if (errors.isEmpty()) {
        Json.forEachMember(list, this::addErrors);
        addErrors(null, list instanceof List ? list : null);
      }
    }
    title = message.isEmpty() ? find(json, TITLE) : message;
    detail = find(json, DETAIL);
    if (title == null && detail == null && errors.isEmpty() && !response.text().isBlank()) {
      detail = cutExcerpt(response.text());
    }
    detail = Objects.equals(detail, title) ? null : detail;
    title = title == null ? "Request failed" : title;
    errorCode = code.isEmpty() ? find(json, CODE) : code;
    errorCode = errorCode == null && !errors.isEmpty() ? errors.get(0).code() : errorCode;
    type = find(json, List.of("type"));
    instance = find(json, List.of("instance"));
  }

  /** The HTTP status. It is a 2xx where an envelope reported the failure. */
  public int getStatus() {
    return status;
  }

  public String getTitle() {
    return title;
  }

  /** Null if the reply has none, as are the code, the type and the instance. */
  public String getDetail() {
    return detail;
  }

  public String getErrorCode() {
    return errorCode;
  }

  /** RFC 9457's {@code type}. */
  public String getType() {
    return type;
  }

  /** RFC 9457's {@code instance}. */
  public String getInstance() {
    return instance;
  }

  public List<Item> getErrors() {
    return List.copyOf(errors);
  }

  public HttpHeaders getHeaders() {
    return response.headers();
  }

  public String getBody() {
    return response.text();
  }

  @Override
  public String getMessage() {
    var text = new StringBuilder(status + " " + title);
    text.append(errorCode == null ? "" : " (" + errorCode + ")");
    text.append(detail == null ? "" : ": " + detail);
    for (Item item : errors == null ? List.<Item>of() : errors) {
      text.append("\n  ")
          .append(item.field() == null ? "" : item.field() + ": ")
          .append(item.message());
    }
    text.append(type == null || type.equals("about:blank") ? "" : "\nType: " + type);
    return text.append(hint == null ? "" : "\n" + hint).toString();
  }

  static String cutExcerpt(String body) {
    return String.format("%.200s", body.strip());
  }

  private void addErrors(String key, Object items) {
    for (Object item : Parameters.listItems(items)) {
      String message = Objects.requireNonNullElse(find(item, ITEM_MESSAGE), Json.toText(item));
      String field = findFirst(select(item, ITEM_FIELD).map(ApiProblemException::joinSteps));
      errors.add(new Item(find(item, ITEM_CODE), message, key == null ? field : key));
    }
  }

  /** FastAPI gives a field as a list of steps. */
  private static Object joinSteps(Object field) {
    return field instanceof List<?> steps
        ? steps.stream().map(Json::toText).collect(Collectors.joining("."))
        : field;
  }

  private static String find(Object json, List<String> paths) {
    return findFirst(select(json, paths));
  }

  private static String findFirst(Stream<Object> values) {
    return values
        .filter(it -> it instanceof String || it instanceof java.lang.Number)
        .map(Json::toText)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse(null);
  }

  private static Stream<Object> select(Object json, List<String> paths) {
    return paths.stream().map(path -> Json.at(json, path.split("\\.", -1)));
  }
}
