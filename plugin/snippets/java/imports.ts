const PACKAGES = {
  'com.fasterxml.jackson.annotation':
    'JsonAnyGetter JsonAnySetter JsonAutoDetect JsonCreator JsonInclude JsonProperty JsonSubTypes JsonTypeInfo JsonValue',
  'com.fasterxml.jackson.core': 'JsonProcessingException',
  'com.fasterxml.jackson.core.type': 'TypeReference',
  'com.fasterxml.jackson.databind':
    'DeserializationContext DeserializationFeature JsonNode ObjectMapper SerializationFeature',
  'com.fasterxml.jackson.databind.cfg': 'JsonNodeFeature',
  'com.fasterxml.jackson.databind.deser': 'DeserializationProblemHandler',
  'com.fasterxml.jackson.databind.json': 'JsonMapper',
  'com.fasterxml.jackson.databind.module': 'SimpleModule',
  'com.fasterxml.jackson.databind.node': 'MissingNode',
  'com.fasterxml.jackson.datatype.jsr310': 'JavaTimeModule',
  'java.io': 'IOException PrintStream UncheckedIOException',
  'java.math': 'BigDecimal BigInteger',
  'java.net.http': 'HttpClient',
  'java.nio.charset': 'StandardCharsets',
  'java.time': 'Duration LocalDate LocalDateTime OffsetDateTime ZoneOffset',
  'java.time.format': 'DateTimeParseException',
  'java.util':
    'AbstractMap ArrayList Arrays Base64 Collections LinkedHashMap LinkedHashSet List Map Optional Set UUID',
  'java.util.function': 'Consumer Supplier UnaryOperator',
  'java.util.regex': 'Pattern',
  'org.springframework.core': 'ParameterizedTypeReference',
  'org.springframework.core.io': 'ByteArrayResource Resource',
  'org.springframework.http': 'HttpEntity HttpHeaders HttpMethod MediaType',
  'org.springframework.http.client':
    'BufferingClientHttpRequestFactory ClientHttpResponse JdkClientHttpRequestFactory',
  'org.springframework.http.converter':
    'ByteArrayHttpMessageConverter FormHttpMessageConverter StringHttpMessageConverter',
  'org.springframework.http.converter.json': 'MappingJackson2HttpMessageConverter',
  'org.springframework.util': 'LinkedMultiValueMap MultiValueMap',
  'org.springframework.web.client': 'RestClient RestClientException',
  'org.springframework.web.util': 'DefaultUriBuilderFactory UriUtils',
};

const IMPORTS = Object.entries(PACKAGES).flatMap(([from, names]) =>
  names.split(' ').map((name) => ({ name, line: `import ${from}.${name};` })),
);

const JAVA_LANG = `Boolean Class Deprecated Double IllegalArgumentException Integer Iterable Long Math Object Override
  Record RuntimeException SafeVarargs String StringBuilder System Void`;

/** The classes of libraries that printed code names, and that a model's name would hide. */
export const LIBRARY_CLASSES = [...IMPORTS.map(({ name }) => name), ...JAVA_LANG.split(/\s+/)];

/** The classes that code names and, as `name(`, the methods that it calls. Strings and comments do not count. */
export function findNames(code: string): Set<string> {
  const bare = code.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\/\/.*|\/\*[^]*?\*\//g, '');
  return new Set(bare.match(/(?<![\w.])[A-Z]\w*|\b[a-z]\w*\(/g));
}

export function printImports(names: Set<string>): string {
  return IMPORTS.filter(({ name }) => names.has(name))
    .map(({ line }) => line)
    .join('\n');
}
