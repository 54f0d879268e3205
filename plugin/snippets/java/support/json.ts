import { indent } from '../../printing/text';
import type { SpringBoot } from '../spring-boot';
import type { SupportClass, IsUsed } from './class';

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

const INCLUSION = 'JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS)';

/** The builder's calls, where Jackson 2 and 3 differ. */
const SETTINGS = {
  3: {
    always: `.disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)\n.defaultPropertyInclusion(\n    ${INCLUSION})`,
    dates: '.addModule(new JavaTimeModule())\n.disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)',
    offsets: '.disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)',
  },
  4: {
    always: `.changeDefaultPropertyInclusion(inclusion ->\n    ${INCLUSION})`,
    dates: '',
    offsets: '.disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)',
  },
};

// These read numbers through a tree, in which 1.50 would become 1.5.
const TREE_READERS = ['Parameters', 'JsonCreator', 'PagedListReader'];

function printMapper(uses: IsUsed, springBoot: SpringBoot): string {
  const { always, dates, offsets } = SETTINGS[springBoot];
  const times = uses('OffsetDateTime');
  const settings = [
    always,
    '.enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)',
    TREE_READERS.some(uses) && '.disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)',
    uses('Set') && '.addModule(new SimpleModule().addAbstractTypeMapping(Set.class, LinkedHashSet.class))',
    (times || uses('LocalDate')) && dates,
    times && `${offsets}\n.addHandler(new LocalTimes())`,
    '.build();',
  ];
  const mapper = `static final JsonMapper MAPPER = JsonMapper.builder()\n${indent(settings.filter(Boolean).join('\n'), '    ')}`;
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
    throw new IllegalArgumentException(e);
  }
}`,
    readItem: `static <T> T readItem(String text, TypeReference<T> type) {
  try {
    return MAPPER.readValue(text, type);
  } catch (JsonProcessingException e) {
    throw new RestClientException("The server sent an item that is not of its type.", e);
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
    text: `static String text(JsonNode json) {
  return json.isTextual() || json.isNumber() ? json.asText() : "";
}`,
    putNulls: `static <V> Map<String, V> putNulls(Map<String, V> members, String... names) {
  Map<String, V> copy = members == null ? new LinkedHashMap<>() : new LinkedHashMap<>(members);
  for (String name : names) copy.put(name, null);
  return copy;
}`,
    unquote: `/** Spring sends a string as it is, and other servers as JSON. */
static String unquote(String body) {
  return body != null && body.startsWith("\\"") ? parse(body).asText(body) : body;
}`,
    convert: `static <T> Optional<T> convert(JsonNode json, Class<T> type) {
  try {
    return Optional.ofNullable(MAPPER.treeToValue(json, type));
  } catch (JsonProcessingException e) {
    return Optional.empty();
  }
}

static <T> Optional<T> convert(JsonNode json, TypeReference<T> type) {
  try {
    return Optional.ofNullable(MAPPER.treeToValue(json, type));
  } catch (JsonProcessingException e) {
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
