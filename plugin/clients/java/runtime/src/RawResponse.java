package placeholder;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.HttpHeaders;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.web.client.ResourceAccessException;

/** A reply as it arrived. */
public final class RawResponse {
  final URI url;
  final SilenceLimit limit;
  private final int status;
  private final HttpHeaders headers;
  private byte[] body = {};

  /** What follows {@code body}. It is null once the end has come. */
  private InputStream rest;

  RawResponse(URI url, ClientHttpResponse response, SilenceLimit limit) throws IOException {
    this.url = url;
    this.limit = limit;
    status = response.getStatusCode().value();
    headers = response.getHeaders();
    rest = new ResponseBodyStream(response, limit);
  }

  public int status() {
    return status;
  }

  public HttpHeaders headers() {
    return headers;
  }

  public byte[] body() {
    return body;
  }

  /** The body in the charset that the reply names, or else in UTF-8. */
  public String text() {
    String text = new String(body, findCharset());
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  boolean isSuccessful() {
    return status / 100 == 2;
  }

  boolean isJson() {
    String type = String.valueOf(headers.getFirst("Content-Type"));
    return type.matches("(?i)[^;]*[/+]json\\s*(;.*)?") && !type.contains("/stream+json");
  }

  /** Gives null unless the link leads to an HTTP URL. */
  URI resolve(String link) {
    return HttpUrls.resolve(url, link);
  }

  /** Reads JSON of this reply, which may be one of its items. */
  <T> T read(String json, ParameterizedTypeReference<T> type) {
    try {
      return Json.read(json, type);
    } catch (IllegalArgumentException e) {
      // JSON is not quoted, since it may hold a token.
      String detail =
          Json.parse(json) == null
              ? ApiProblemException.cutExcerpt(json)
              : e.getMessage().replaceFirst("\n at \\[.*?](?= \\(through|$)", "");
      var problem = new ApiProblemException(this, "The reply does not fit its type", detail);
      problem.initCause(e);
      throw problem;
    }
  }

  void readAtMost(int length) throws IOException {
    body = rest.readNBytes(length);
    if (body.length < length) {
      hangUp();
    }
  }

  /** Reads the start of a streamed body, so that it can be checked. */
  void finishUpTo(int length) {
    try {
      if (rest != null) {
        readAtMost(length);
      }
    } catch (IOException e) {
      throw new ResourceAccessException(e.getMessage(), e);
    }
  }

  RawResponse dropBody() {
    body = new byte[0];
    return this;
  }

  InputStream open() {
    var start = new ByteArrayInputStream(body);
    return rest == null ? start : new SequenceInputStream(start, rest);
  }

  void hangUp() {
    try {
      if (rest != null) {
        rest.close();
      }
    } catch (IOException e) {
      // Nobody has a use for the rest.
    }
    rest = null;
  }

  private Charset findCharset() {
    try {
      var type = headers.getContentType();
      return type == null || type.getCharset() == null ? StandardCharsets.UTF_8 : type.getCharset();
    } catch (IllegalArgumentException e) {
      return StandardCharsets.UTF_8;
    }
  }
}
