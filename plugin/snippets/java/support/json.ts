import { indent } from '../../text';
import type { SupportClass } from './class';

const LOCAL_TIMES = `/** A server's LocalDateTime is a date-time in its spec, but has no offset. It is read as UTC. */
private static final class LocalTimes extends DeserializationProblemHandler {
  @Override
  public Object handleWeirdStringValue(
      DeserializationContext context, Class<?> type, String text, String message) {
    try {
      return type == OffsetDateTime.class
          ? LocalDateTime.parse(text.replace(' ', 'T')).atOffset(ZoneOffset.UTC)
          : NOT_HANDLED;
    } catch (DateTimeParseException e) {
      return NOT_HANDLED;
    }
  }
}`;

function printMapper(uses: (name: string) => boolean): string {
  const times = uses('OffsetDateTime');
  const settings = [
    '.disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)',
    '.enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)',
    (uses('Parameters') || uses('JsonCreator')) &&
      '.disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)',
    '.defaultPropertyInclusion(',
    '    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))',
    uses('Set') && '.addModule(new SimpleModule().addAbstractTypeMapping(Set.class, LinkedHashSet.class))',
    (times || uses('LocalDate')) &&
      '.addModule(new JavaTimeModule())\n.disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)',
    times &&
      '.disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)\n.addHandler(new LocalTimes())',
    '.build();',
  ];
  const mapper = `static final ObjectMapper MAPPER = JsonMapper.builder()\n${indent(settings.filter(Boolean).join('\n'), '    ')}`;
  return times ? `${mapper}\n\n${LOCAL_TIMES}` : mapper;
}

export const JSON_CLASS: SupportClass = {
  name: 'Json',
  javadoc: 'Skips the fields that it does not know, and leaves nulls out.',
  printCore: printMapper,
  methods: {
    write: `static String write(Object value) {
  try {
    return MAPPER.writeValueAsString(value);
  } catch (JsonProcessingException e) {
    throw new UncheckedIOException(e);
  }
}`,
    parse: `/** Gives a missing node for text that is not JSON. */
static JsonNode parse(String text) {
  try {
    return MAPPER.readTree(text);
  } catch (JsonProcessingException e) {
    return MissingNode.getInstance();
  }
}`,
    unquote: `/** Spring sends a string as it is, and other servers as JSON. */
static String unquote(String body) {
  return body != null && body.startsWith("\\"") ? parse(body).asText(body) : body;
}`,
    convert: `static <T> Optional<T> convert(JsonNode json, Class<T> type) {
  try {
    return Optional.ofNullable(MAPPER.convertValue(json, type));
  } catch (IllegalArgumentException e) {
    return Optional.empty();
  }
}

static <T> Optional<T> convert(JsonNode json, TypeReference<T> type) {
  try {
    return Optional.ofNullable(MAPPER.convertValue(json, type));
  } catch (IllegalArgumentException e) {
    return Optional.empty();
  }
}`,
    object: `/** Unlike Map.of, it keeps the order and takes nulls. */
@SafeVarargs
static <V> Map<String, V> object(Map.Entry<String, ? extends V>... entries) {
  Map<String, V> map = new LinkedHashMap<>();
  for (var entry : entries) {
    map.put(entry.getKey(), entry.getValue());
  }
  return map;
}`,
  },
};
