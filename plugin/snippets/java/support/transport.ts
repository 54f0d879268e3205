import type { SupportClass } from './class';

function printConfigure(uses: (name: string) => boolean): string {
  const converters = [
    'new ByteArrayHttpMessageConverter()',
    'new StringHttpMessageConverter(StandardCharsets.UTF_8)',
    ...(uses('MultiValueMap') ? ['new FormHttpMessageConverter()'] : []),
    'json',
  ];
  return `static RestClient.Builder configure(String baseUrl) {
  // Some servers refuse an upgrade to HTTP/2, or a body that is not buffered to know its length.
  var http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  var requests = new JdkClientHttpRequestFactory(http);
  requests.setReadTimeout(Duration.ofSeconds(30));

  // A URI template is taken to be encoded already. Its variables are encoded in full.
  var uris = new DefaultUriBuilderFactory(baseUrl.replaceAll("/+$", ""));
  uris.setEncodingMode(DefaultUriBuilderFactory.EncodingMode.VALUES_ONLY);

  var json = new MappingJackson2HttpMessageConverter(Json.MAPPER);
  json.setSupportedMediaTypes(List.of(MediaType.APPLICATION_JSON, MediaType.ALL));

  return RestClient.builder()
      .requestFactory(new BufferingClientHttpRequestFactory(requests))
      .uriBuilderFactory(uris)
      .messageConverters(List.of(
          ${converters.join(',\n          ')}))
      .defaultStatusHandler(status -> !status.is2xxSuccessful(), (request, response) -> {
        throw ApiProblemException.read(response);
      });
}`;
}

export const TRANSPORT_CLASS: SupportClass = {
  name: 'Transport',
  javadoc: 'Sets up a RestClient that raises each failure as an ApiProblemException.',
  printCore: printConfigure,
  methods: {
    toBase64: `static String toBase64(String text) {
  return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
}`,
    typedPart: `static HttpEntity<Object> typedPart(Object content, String contentType) {
  var headers = new HttpHeaders();
  headers.setContentType(MediaType.parseMediaType(contentType));
  return new HttpEntity<>(content, headers);
}`,
    textFile: `/** To send a file from disk, pass a FileSystemResource instead. */
static Resource textFile(String name, String content) {
  return new ByteArrayResource(content.getBytes(StandardCharsets.UTF_8)) {
    @Override
    public String getFilename() {
      return name;
    }
  };
}`,
  },
};
