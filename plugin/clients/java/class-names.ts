import anyAscii from 'any-ascii';
import type { Definition } from '../../model/types';
import { capitalize, isReservedFileName } from '../../words';
import { createNamer, nameTypes } from '../printing/names';
import type { Call } from '../plan';
import { spellClassName } from './syntax';

/**
 * The names that no model or download may take. A model of such a name gains `Model`, and a download gains `Call`.
 * To change this list renames customers' classes and URLs. It has the runtime's classes, and those of `java.lang` that
 * the runtime does not write in full. Printed code writes any other class in full where a model hides it.
 */
const RESERVED_NAMES = `
  AbstractMap ApiProblemException ArrayList Arrays Base64 BigDecimal BigInteger Boolean
  BufferingClientHttpRequestFactory Builder ByteArrayHttpMessageConverter ByteArrayResource Class ClientHttpResponse
  Collections Consumer DateTimeParseException DefaultUriBuilderFactory Deprecated DeserializationContext
  DeserializationFeature DeserializationProblemHandler Double Duration FormHttpMessageConverter HttpClient HttpEntity
  HttpHeaders HttpMethod IOException IllegalArgumentException Integer ItemStreamReader Iterable JavaTimeModule
  JdkClientHttpRequestFactory Json JsonAnyGetter JsonAnySetter JsonAutoDetect JsonCreator JsonInclude JsonMapper
  JsonNode JsonNodeFeature JsonProcessingException JsonProperty JsonSubTypes JsonTypeInfo JsonValue LinkedHashMap
  LinkedHashSet LinkedMultiValueMap List LocalDate LocalDateTime Long Map MappingJackson2HttpMessageConverter Math
  MediaType MissingNode Models MultiValueMap MultipartWriter Object ObjectMapper OffsetDateTime Optional Override
  PagedListReader ParameterizedTypeReference Parameters Pattern PrintStream Record Resource RestClient
  RestClientException RuntimeException SafeVarargs SerializationFeature Set SimpleModule StandardCharsets String
  StringBuilder StringHttpMessageConverter Supplier System Transport TypeReference UUID UnaryOperator
  UncheckedIOException Unknown UriUtils Void ZoneOffset JacksonException SilenceLimit
  ApiDateTime ApiDefaults ApiUpload ArithmeticException BaseApiClient ClientCredentialsGrant Cloneable
  CloneNotSupportedException CredentialPlace EnvelopeRule HttpSender HttpUrls IllegalStateException
  InterruptedException JacksonBinding OAuthTokenCache OutgoingRequest PagedListWalk PreparedCall RawResponse
  RequestContent ResponseBodyStream RequestRetrier SuppressWarnings JsonExtras ApiRecord ModelFields`
  .trim()
  .split(/\s+/);

/**
 * From a definition's id to its class. Class names are ASCII, since they name files and JDK 17 spells those in the
 * locale's encoding. A name in another script is transliterated, unless its Latin letters alone tell it apart.
 */
export function nameModels(types: Definition[]): Map<string, string> {
  const counts = new Map<string, number>();
  const toKey = (name: string): string => spellClassName(name).toLowerCase();
  for (const { name } of types) counts.set(toKey(name), (counts.get(toKey(name)) ?? 0) + 1);
  return nameTypes(types, RESERVED_NAMES, (name) => {
    const isDistinct = /[A-Za-z]/.test(name) && counts.get(toKey(name)) === 1;
    const spelled = spellClassName(
      isDistinct || !/[^\P{L}\p{Script=Latin}]/u.test(name) ? name : anyAscii(name),
    );
    return isReservedFileName(spelled) ? `${spelled}Model` : spelled;
  });
}

/** An example's class cannot have the name of one that it imports. */
export function nameExamples(calls: Call[], classes: Iterable<string>): Map<Call, string> {
  const taken = new Set([...RESERVED_NAMES, 'Item', 'LocalTimes', 'ServerEvent', ...classes]);
  const claim = createNamer(['Models']);
  return new Map(
    calls.map((call) => {
      let name = capitalize(call.name);
      while (taken.has(name) || isReservedFileName(name)) name += 'Call';
      return [call, claim(name)];
    }),
  );
}
