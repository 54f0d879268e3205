package placeholder;

import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;

/** An operation's request, as its method describes it. A null argument is not sent. */
final class PreparedCall {
  private static final Pattern VARIABLE = Pattern.compile("\\{([^}]*)}");

  final BaseApiClient<?> client;
  final String template;
  final Map<String, String> headers = new HashMap<>();
  final List<String> cookies = new ArrayList<>();
  List<CredentialPlace> credentials = List.of();
  List<Integer> successRedirects = List.of();
  String accept = "application/json, application/problem+json";
  String idempotencyKey;
  boolean isIdempotent;
  boolean isStreamed;
  EnvelopeRule rule;
  String contentType;
  Object json;

  private final String method;
  private final Map<String, String> variables = new HashMap<>();
  private final List<String> query = new ArrayList<>();
  private List<String> form;
  private String server;
  private RequestContent content;

  /** The template's text and the names of its variables are percent-encoded. */
  PreparedCall(BaseApiClient<?> client, String method, String template) {
    this.client = client;
    this.method = method;
    this.template = template;
    this.server = client.baseUrl;
  }

  /** An operation's own server counts only where the caller chose no other. */
  PreparedCall server(String own) {
    server = server.equals(ApiDefaults.BASE_URL) ? own : server;
    return this;
  }

  PreparedCall path(String name, Object value) {
    return path(name, value, Parameters.SIMPLE);
  }

  PreparedCall path(String name, Object value, Parameters style) {
    if (value == null) {
      throw new IllegalArgumentException("The path parameter " + name + " is null.");
    }
    variables.put(Parameters.encode(name), style.toPath(name, value));
    return this;
  }

  PreparedCall query(String name, Object value) {
    return query(name, value, Parameters.FORM);
  }

  PreparedCall query(String name, Object value, Parameters style) {
    query.addAll(style.toPairs(name, value));
    return this;
  }

  PreparedCall header(String name, Object value) {
    return header(name, value, Parameters.SIMPLE);
  }

  PreparedCall header(String name, Object value, Parameters style) {
    if (value != null) {
      headers.put(name, style.toHeader(value));
    }
    return this;
  }

  PreparedCall cookie(String name, Object value) {
    return cookie(name, value, Parameters.FORM);
  }

  PreparedCall cookie(String name, Object value, Parameters style) {
    cookies.addAll(style.toPairs(name, value));
    return this;
  }

  PreparedCall form(String type) {
    contentType = type;
    form = new ArrayList<>();
    return this;
  }

  PreparedCall field(String name, Object value) {
    return field(name, value, Parameters.FORM);
  }

  PreparedCall field(String name, Object value, Parameters style) {
    form.addAll(style.toPairs(name, value));
    return this;
  }

  PreparedCall multipart(String type, MultipartWriter parts) {
    content = parts.finish(type);
    return this;
  }

  PreparedCall json(String type, Object value) {
    contentType = type;
    return value == null ? this : nullableJson(type, value);
  }

  /** Sends {@code null} too. */
  PreparedCall nullableJson(String type, Object value) {
    contentType = type;
    json = value;
    return body(type, Json.write(value));
  }

  PreparedCall body(String type, String text) {
    return body(type, text == null ? null : RequestContent.toPiece(text));
  }

  PreparedCall body(String type, byte[] bytes) {
    return body(type, bytes == null ? null : new ByteArrayResource(bytes));
  }

  PreparedCall body(String type, Resource file) {
    content = file == null ? null : new RequestContent(type, List.of(file));
    return this;
  }

  PreparedCall credentials(CredentialPlace... places) {
    credentials = List.of(places);
    return this;
  }

  PreparedCall accept(String types) {
    accept = types;
    return this;
  }

  /** Sending it twice does what sending it once does. A GET need not say so. */
  PreparedCall idempotent() {
    isIdempotent = true;
    return this;
  }

  PreparedCall idempotencyKey(String header) {
    idempotencyKey = header;
    return idempotent();
  }

  /** The redirects that are the operation's answer. They are not followed. */
  PreparedCall succeedOn(Integer... statuses) {
    successRedirects = List.of(statuses);
    return this;
  }

  PreparedCall envelope(EnvelopeRule rule) {
    this.rule = rule;
    return this;
  }

  /** Gives null for an empty body. Where the type is Object, a body that is no JSON is a string. */
  <T> T readJson(ParameterizedTypeReference<T> type) {
    return read(type, text -> type.getType() == Object.class && Json.parse(text) == null);
  }

  /** For a JSON string, which Spring sends without its quotes. */
  <T> T readString(ParameterizedTypeReference<T> type) {
    return read(type, text -> !(Json.parse(text) instanceof String));
  }

  RawResponse readRaw() {
    return new Transport(this).send(toRequest(), false);
  }

  /** Gives the {@code Location} header as an absolute URL, or an empty string. */
  String readLocation() {
    RawResponse response = readRaw();
    String location = response.headers().getFirst("Location");
    URI url = response.resolve(location);
    return url == null ? Json.toText(location) : url.toString();
  }

  InputStream download() {
    return open().open();
  }

  RawResponse open() {
    isStreamed = true;
    return readRaw();
  }

  OutgoingRequest toRequest() {
    String path =
        Stream.of(template.split("/", -1)).map(this::fill).collect(Collectors.joining("/"));
    URI url = URI.create(server + path + (query.isEmpty() ? "" : "?" + String.join("&", query)));
    var body = form == null ? content : RequestContent.of(contentType, String.join("&", form));
    return new OutgoingRequest(method, url, body, false);
  }

  private <T> T read(ParameterizedTypeReference<T> type, Predicate<String> isBare) {
    RawResponse response = new Transport(this).send(toRequest(), true);
    String text = response.text();
    if (text.isBlank() || text.strip().equals("null")) {
      return null;
    }
    return response.read(isBare.test(text) ? Json.write(text) : text, type);
  }

  private String fill(String segment) {
    String filled =
        VARIABLE.matcher(segment).replaceAll(it -> variables.get(it.group(1)).replace("$", "\\$"));
    if (!filled.equals(segment) && filled.matches("(?i)(\\.|%2e){0,2}")) {
      throw new IllegalArgumentException(
          segment + " cannot be \"" + filled + "\", which would lead to another path.");
    }
    return filled;
  }
}
