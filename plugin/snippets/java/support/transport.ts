import { REDIRECTS } from '../../../model/wire/transport';
import { quote } from '../syntax';
import type { SpringBoot } from '../spring-boot';
import type { SupportClass, IsUsed } from './class';

// What is written for Spring 6 must link on Spring 7 too. There HttpHeaders is no Map, so it has no
// `remove(Object)`, and `messageConverters(List)` is gone.
const CONVERTERS = {
  3: {
    json: 'MappingJackson2HttpMessageConverter',
    setUp: `.messageConverters(converters -> {
        converters.clear();
        converters.add(new ByteArrayHttpMessageConverter());
        converters.add(new StringHttpMessageConverter(StandardCharsets.UTF_8));
        converters.add(json);
      })`,
  },
  4: {
    json: 'JacksonJsonHttpMessageConverter',
    setUp: `.configureMessageConverters(converters -> converters
          .addCustomConverter(new ByteArrayHttpMessageConverter())
          .addCustomConverter(new StringHttpMessageConverter(StandardCharsets.UTF_8))
          .addCustomConverter(json))`,
  },
};

function printConfigure(uses: IsUsed, springBoot: SpringBoot): string {
  // Spring's own time-out limits the whole exchange, which would cut a stream or a large file.
  const requests = uses('SilenceLimit')
    ? `var requests = new InterceptingClientHttpRequestFactory(
      new JdkClientHttpRequestFactory(http), List.of(new SilenceLimit(timeout)));`
    : `var requests = new JdkClientHttpRequestFactory(http);
  requests.setReadTimeout(timeout);`;
  return `static RestClient.Builder configure(String baseUrl, Duration timeout) {
  // Some servers refuse an upgrade to HTTP/2.
  var http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  ${requests}
  var uris = new DefaultUriBuilderFactory(baseUrl.replaceAll("/+$", ""));
  uris.setEncodingMode(DefaultUriBuilderFactory.EncodingMode.VALUES_ONLY);
  var json = new ${CONVERTERS[springBoot].json}(Json.MAPPER);
  json.setSupportedMediaTypes(List.of(MediaType.APPLICATION_JSON, MediaType.ALL));
  return RestClient.builder()
      .requestFactory(requests)
      .uriBuilderFactory(uris)
      ${CONVERTERS[springBoot].setUp}
      .defaultStatusHandler(status -> !status.is2xxSuccessful(), Transport::check);
}`;
}

function printSend(uses: IsUsed): string {
  const [pages, documented] = [uses('PagedListReader'), uses('succeedOn(')];
  const followed = [...REDIRECTS.repeated, REDIRECTS.seeOther].sort().join(', ');
  const first = pages
    ? 'first.getAttributes().get("pages") instanceof PagedListReader pages\n      ? pages.aim(first) : first'
    : 'first';
  const noteUrl = pages || documented ? '\n    first.getAttributes().put("url", request.getURI());' : '';
  const ends = documented ? ' || isSuccess(first, response)' : '';
  return `/** Follows redirects. It must be the last interceptor, to see every credential. */
static ClientHttpResponse send(HttpRequest first, byte[] body, ClientHttpRequestExecution next)
    throws IOException {
  HttpRequest request = ${first};
  for (int count = 0; ; count++) {
    boolean keepsBody = request.getMethod().equals(first.getMethod());
    var response = next.execute(request, keepsBody ? body : new byte[0]);${noteUrl}
    int status = response.getStatusCode().value();
    String location = response.getHeaders().getFirst("Location");
    if (!List.of(${followed}).contains(status) || location == null${ends}) {
      return response;
    }
    URI url = resolve(request.getURI(), location);
    if (count == ${REDIRECTS.limit} || !url.getScheme().matches("(?i)https?")) return response;
    response.close();
    request = moveTo(request, url, status == ${REDIRECTS.seeOther});
  }
}

static void check(HttpRequest request, ClientHttpResponse response) throws IOException {
  if (!${documented ? 'isSuccess(request, response)' : 'response.getStatusCode().is2xxSuccessful()'}) throw new ApiProblemException(response);
}`;
}

export const TRANSPORT_CLASS: SupportClass = {
  name: 'Transport',
  javadoc: 'Sets up a RestClient that raises each failure as an ApiProblemException.',
  printCore: (uses, springBoot) => `${printConfigure(uses, springBoot)}\n\n${printSend(uses)}`,
  methods: {
    moveTo: `/** Another origin gets no header that could be a credential. */
static HttpRequest moveTo(HttpRequest request, URI url, boolean asGet) {
  boolean isSameOrigin = toOrigin(url).equals(toOrigin(request.getURI()));
  var headers = new HttpHeaders();
  request.getHeaders().forEach((name, values) -> {
    boolean isSafe = name.matches(${quote(`(?i)${REDIRECTS.crossOriginHeaders.join('|')}|Content-Length`)});
    if ((isSameOrigin || isSafe) && !(asGet && name.matches("(?i)Content-(Type|Length)"))) {
      headers.addAll(name, values);
    }
  });
  var method = request.getMethod();
  return new HttpRequestWrapper(request) {
    public URI getURI() { return url; }
    public HttpHeaders getHeaders() { return headers; }
    public HttpMethod getMethod() {
      return asGet && !method.equals(HttpMethod.HEAD) ? HttpMethod.GET : method;
    }
  };
}`,
    toOrigin: `static String toOrigin(URI url) {
  int usualPort = url.getScheme().equalsIgnoreCase("https") ? 443 : 80;
  String origin = url.getScheme() + "://" + url.getRawAuthority();
  return (url.getPort() < 0 ? origin + ":" + usualPort : origin).toLowerCase();
}`,
    resolve: String.raw`static URI resolve(URI base, String link) {
  String escaped = Pattern.compile("[ \"<>^${'`'}{|}]").matcher(link)
      .replaceAll(it -> UriUtils.encode(it.group(), StandardCharsets.UTF_8));
  return base.resolve(link.startsWith("?") ? base.getRawPath() + escaped : escaped);
}`,
    succeedOn: `/** The redirects that the operation documents as its answer. They are not followed. */
static Consumer<Map<String, Object>> succeedOn(Integer... statuses) {
  return attributes -> attributes.put("successes", List.of(statuses));
}`,
    isSuccess: `private static boolean isSuccess(HttpRequest request, ClientHttpResponse response)
    throws IOException {
  return response.getStatusCode().is2xxSuccessful()
      || request.getAttributes().get("successes") instanceof List<?> statuses
          && statuses.contains(response.getStatusCode().value());
}`,
    readLocation: `/** Gives the Location header as an absolute URL, or an empty string. */
static RestClient.RequestHeadersSpec.ExchangeFunction<String> readLocation() {
  return (request, response) -> {
    check(request, response);
    String location = response.getHeaders().getFirst("Location");
    URI url = (URI) request.getAttributes().get("url");
    return location == null ? "" : resolve(url, location).toString();
  };
}`,
    readBody: `/** Gives null for a documented redirect, whose body is not the result. */
static <T> RestClient.RequestHeadersSpec.ExchangeFunction<T> readBody(
    ParameterizedTypeReference<T> type) {
  return (request, response) -> {
    check(request, response);
    return response.getStatusCode().is2xxSuccessful() ? response.bodyTo(type) : null;
  };
}`,
    toBase64: `static String toBase64(String text) {
  return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
}`,
  },
};
