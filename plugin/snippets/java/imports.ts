import { SPRING_BOOT_RELEASES, type SpringBoot } from './spring-boot';

// `JACKSON` stands for Jackson's root package.
const PACKAGES = {
  'com.fasterxml.jackson.annotation':
    'JsonAnyGetter JsonAnySetter JsonAutoDetect JsonCreator JsonInclude JsonProperty JsonSubTypes JsonTypeInfo JsonValue',
  'JACKSON.core': 'JacksonException JsonProcessingException',
  'JACKSON.core.type': 'TypeReference',
  'JACKSON.databind': 'DeserializationContext DeserializationFeature JsonNode SerializationFeature',
  'JACKSON.databind.cfg': 'DateTimeFeature JsonNodeFeature',
  'JACKSON.databind.deser': 'DeserializationProblemHandler',
  'JACKSON.databind.json': 'JsonMapper',
  'JACKSON.databind.module': 'SimpleModule',
  'JACKSON.databind.node': 'MissingNode',
  'JACKSON.datatype.jsr310': 'JavaTimeModule',
  'java.io':
    'BufferedReader ByteArrayOutputStream FilterInputStream IOException InputStream InputStreamReader PrintStream UncheckedIOException',
  'java.math': 'BigDecimal BigInteger',
  'java.net': 'URI',
  'java.net.http': 'HttpClient HttpTimeoutException',
  'java.nio.charset': 'StandardCharsets',
  'java.time': 'Duration LocalDate LocalDateTime OffsetDateTime ZoneOffset',
  'java.time.format': 'DateTimeParseException',
  'java.util':
    'AbstractMap ArrayList Arrays Base64 Collections LinkedHashMap LinkedHashSet List Map Optional Set UUID',
  'java.util.concurrent': 'Callable ExecutionException ExecutorService Executors TimeUnit TimeoutException',
  'java.util.function': 'Consumer Supplier UnaryOperator',
  'java.util.regex': 'Pattern',
  'java.util.stream': 'Stream',
  'org.springframework.core': 'ParameterizedTypeReference',
  'org.springframework.core.io': 'ByteArrayResource Resource',
  'org.springframework.http': 'HttpHeaders HttpMethod HttpRequest HttpStatusCode MediaType',
  'org.springframework.http.client':
    'ClientHttpRequestExecution ClientHttpRequestInterceptor ClientHttpResponse InterceptingClientHttpRequestFactory JdkClientHttpRequestFactory',
  'org.springframework.http.client.support': 'HttpRequestWrapper',
  'org.springframework.http.converter': 'ByteArrayHttpMessageConverter StringHttpMessageConverter',
  'org.springframework.http.converter.json':
    'JacksonJsonHttpMessageConverter MappingJackson2HttpMessageConverter',
  'org.springframework.web.client': 'RestClient RestClientException',
  'org.springframework.web.util': 'DefaultUriBuilderFactory UriUtils',
};

const IMPORTS = new Map(
  Object.entries(PACKAGES).flatMap(([from, names]) =>
    names.split(' ').map((name) => [name, `${from}.${name}`]),
  ),
);

// What support code takes from `java.lang`, beyond the reserved names.
const JAVA_LANG = ['InterruptedException', 'Thread'];

// A class's name outside strings and comments, or the name of a method that is called.
const TEXTS = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|'\\?.'|\/\/.*|\/\*[^]*?\*\//g;
const CLASS_NAME = /(?<![\w.])[A-Z]\w*/g;
const NAME = new RegExp(String.raw`${CLASS_NAME.source}|\b[a-z]\w*\(`, 'g');

/** The classes that code names and, as `name(`, the methods that it calls. Strings and comments do not count. */
export function findNames(code: string): Set<string> {
  return new Set(code.replace(TEXTS, '').match(NAME));
}

function findFullName(name: string, springBoot: SpringBoot): string | undefined {
  return IMPORTS.get(name)?.replace('JACKSON', SPRING_BOOT_RELEASES[springBoot].jackson);
}

export function isLibraryClass(name: string): boolean {
  return IMPORTS.has(name) || JAVA_LANG.includes(name);
}

/** Writes out in full each library class that one of the API's own classes hides. */
export function qualifyHiddenClasses(code: string, hidden: Set<string>, springBoot: SpringBoot): string {
  if (hidden.size === 0) return code;
  return code.replace(new RegExp(`${TEXTS.source}|${CLASS_NAME.source}`, 'g'), (name) =>
    hidden.has(name) ? (findFullName(name, springBoot) ?? `java.lang.${name}`) : name,
  );
}

export function printImports(names: Set<string>, springBoot: SpringBoot, hidden?: Set<string>): string {
  return [...IMPORTS.keys()]
    .filter((name) => names.has(name) && !hidden?.has(name))
    .map((name) => `import ${findFullName(name, springBoot)};`)
    .sort()
    .join('\n');
}
