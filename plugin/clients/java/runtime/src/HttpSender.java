package placeholder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.StreamingHttpOutputMessage;
import org.springframework.http.client.ClientHttpRequest;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.client.RestClient;

/** Sends one request through Spring's {@code RestClient}, with no retry and no redirect. */
final class HttpSender {
  // Micrometer's `uri` tag comes from this attribute.
  private static final String URI_TEMPLATE = RestClient.class.getName() + ".uriTemplate";

  private final RestClient customized;
  private final RestClient withoutInterceptors;

  HttpSender(Consumer<RestClient.Builder> customizer) {
    // Some servers refuse an upgrade to HTTP/2.
    var http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    var requests = new JdkClientHttpRequestFactory(http, SilenceLimit.THREADS);
    customized = RestClient.builder().requestFactory(requests).apply(customizer).build();

    var interceptors = new ArrayList<Object>();
    var builder = customized.mutate().requestInterceptors(interceptors::addAll);
    // Even an empty list of interceptors makes Spring hold each body in memory.
    withoutInterceptors =
        interceptors.isEmpty() ? customized : builder.requestInterceptors(List::clear).build();
  }

  /** Reads the body, unless the call streams it. The call is null for a token request. */
  RawResponse send(
      OutgoingRequest request, Map<String, String> headers, Duration timeout, PreparedCall call) {
    SilenceLimit.checkInterrupt();
    var limit = new SilenceLimit(timeout);
    var spec =
        (request.isForeign() ? withoutInterceptors : customized)
            .method(HttpMethod.valueOf(request.method()))
            .uri(request.url())
            .attribute(URI_TEMPLATE, call == null ? request.url().getPath() : call.template)
            .httpRequest(target -> write(request, headers, target, limit));
    try {
      ClientHttpResponse reply = limit.awaitHeaders(() -> spec.exchange((sent, it) -> it, false));
      var response = new RawResponse(request.url(), reply, limit);
      if (call == null || !call.isStreamed || !response.isSuccessful()) {
        response.readAtMost(Integer.MAX_VALUE);
      }
      return response;
    } catch (IOException e) {
      SilenceLimit.checkInterrupt();
      String reason = e.getMessage() == null ? e.toString() : e.getMessage();
      throw new ResourceAccessException(request + " failed: " + reason, e);
    }
  }

  // The jar that is built on Spring 6 links on Spring 7 too, where HttpHeaders is no Map.
  private static void write(
      OutgoingRequest request,
      Map<String, String> given,
      ClientHttpRequest target,
      SilenceLimit limit) {
    HttpHeaders headers = target.getHeaders();
    if (request.isForeign()) {
      headers.clear();
    }
    if (headers.getFirst("User-Agent") == null) {
      headers.set("User-Agent", ApiDefaults.USER_AGENT);
    }
    given.forEach(headers::set);
    RequestContent content = request.content();
    if (content == null) {
      return;
    }
    headers.set("Content-Type", given.getOrDefault("Content-Type", content.type()));
    long length = content.measure();
    if (length >= 0) {
      headers.setContentLength(length);
    }
    // RestClient's own body(Body) would copy it into memory.
    if (target instanceof StreamingHttpOutputMessage streaming) {
      streaming.setBody(output -> content.writeTo(output, limit));
      return;
    }
    try {
      content.writeTo(target.getBody(), limit);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
