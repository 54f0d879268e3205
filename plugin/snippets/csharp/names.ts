/** The names in one API's C#. A download, the models file and the whole client all use the same. */
import type { Definition } from '../../model/types';
import { capitalize, isReservedFileName, splitWords } from '../../words';
import { listDistinctCredentials, suggestCredentialName } from '../printing/credential-names';
import { createNamer, nameTypes, toIdentifier } from '../printing/names';
import type { Argument, Call, Client } from '../plan';
import { SUPPORT_TYPES } from './file';

const KEYWORDS = new Set(
  `abstract as await base bool break byte case catch char checked class const continue decimal default delegate do
  double else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface
  internal is lock long namespace new null object operator out override params private protected public readonly ref
  return sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong
  unchecked unsafe ushort using virtual void volatile while`.split(/\s+/),
);

// The types of .NET that generated code names. A type of the API with such a name would hide it.
const FRAMEWORK_TYPES =
  `Activator ArgumentException Attribute AttributeTargets ByteArrayContent CancellationToken CancellationTokenSource
  CodePagesEncodingProvider Console ConstructorInfo Convert CredentialCache CultureInfo DateOnly DateTimeOffset
  DateTimeStyles DecompressionMethods DefaultJsonTypeInfoResolver Dictionary Encoding Environment Exception FormatException Func Guid
  HttpClient HttpCompletionOption HttpMethod HttpRequestException HttpRequestMessage HttpResponseHeaders
  HttpResponseMessage HttpStatusCode IAsyncEnumerable IEnumerable InvalidDataException InvalidOperationException
  IReadOnlyList JavaScriptEncoder JsonContent JsonConverter JsonElement JsonException JsonIgnoreCondition JsonNode
  JsonObject JsonProperty JsonSerializer JsonSerializerDefaults JsonSerializerOptions JsonTypeInfo JsonValueKind
  JsonConverterFactory MemoryStream Microsoft MultipartContent MultipartFormDataContent NetworkCredential
  OperationCanceledException Program Regex RequiredMemberAttribute SocketsHttpHandler SseItem SseParser StreamReader
  StringComparison StringContent System Task Timeout TimeoutException TimeSpan Type Uri UriPartial Utf8JsonReader
  Utf8JsonWriter`.split(/\s+/);

// What every record has, or may not declare.
const RECORD_MEMBERS =
  `Clone EqualityContract Equals Finalize GetHashCode GetType MemberwiseClone PrintMembers
  ReferenceEquals ToString`.split(/\s+/);

export const ADDITIONAL = 'AdditionalProperties';

const MAX_MEMBER_LENGTH = 80;

export interface Names {
  namespace: string;
  client: string;
  /** By a definition's id. */
  types: Map<string, string>;
  /**
   * Method names, without the suffix `Async`. `request` names the private method that builds a request which several
   * methods send.
   */
  calls: Map<Call, { method: string; all: string; stream: string; request: string }>;
  /** The client's properties, by `identifyCredential`. */
  credentials: Map<string, string>;
}

export function escapeKeyword(identifier: string): string {
  return KEYWORDS.has(identifier) ? `@${identifier}` : identifier;
}

export function nameTypeParameter(name: string): string {
  return capitalize(toIdentifier(name, 't'));
}

/** PascalCase in letters of any script. `fallback` goes before a name that starts with no letter. */
function spellMember(text: string, fallback: string): string {
  const words = splitWords(text.normalize('NFKC')).map((word) => capitalize(word.toLowerCase()));
  const name = words.join('').replace(/[^\p{L}0-9]|[^\0-\uFFFF]/gu, '');
  return (/^\p{L}/u.test(name) ? name : fallback + name).slice(0, MAX_MEMBER_LENGTH);
}

/** Names the properties or the constants of one type. C# forbids a member with the type's own name. */
export function createMemberNamer(
  { id, parameters }: Definition,
  { types }: Names,
  own: string,
): (text: string) => string {
  const taken = [types.get(id)!, own, ...parameters.map(nameTypeParameter), ...RECORD_MEMBERS];
  const claim = createNamer(taken);
  return (text) => {
    const name = spellMember(text, 'Value');
    return claim(taken.includes(name) ? `${name}Value` : name);
  };
}

export function nameArgument({ identifier }: Pick<Argument, 'identifier'>): string {
  // An identifier has no underscore, so this one is free.
  return /^(http|request|cancellationToken)$/.test(identifier) ? `${identifier}_` : escapeKeyword(identifier);
}

/** The file names its assembly too, which must not be one of .NET's. */
export function nameFile({ name }: Call): string {
  const isTaken = isReservedFileName(name) || /^(system|mscorlib|netstandard|windowsbase)$/i.test(name);
  return `${capitalize(name)}${isTaken ? '_' : ''}.cs`;
}

export function chooseNames({ name, types, calls }: Client): Names {
  const stem = capitalize(toIdentifier(name, 'api'));
  const [namespace, client] = [`${stem.replace(/(?<=.)Api$/, '')}Api`, `${stem}Client`];
  const typeParameters = types.flatMap(({ parameters }) => parameters.map(nameTypeParameter));
  const claim = createNamer();
  const methods = calls.map((call) => claim(capitalize(call.name).replace(/(?<=.)Async$/, '')));
  const claimProperty = createNamer([client, 'BaseUrl', 'GetBaseUrl', ...RECORD_MEMBERS, ...SUPPORT_TYPES]);
  const credentials = listDistinctCredentials(calls);
  return {
    namespace,
    client,
    types: nameTypes(types, [
      ...FRAMEWORK_TYPES,
      ...SUPPORT_TYPES,
      ...RECORD_MEMBERS,
      ...typeParameters,
      namespace,
      client,
    ]),
    calls: new Map(
      calls.map((call, index) => {
        const method = methods[index]!;
        const [all, stream] = [claim(`${method}All`), claim(`${method}Stream`)];
        return [call, { method, all, stream, request: `Create${method}Request` }];
      }),
    ),
    credentials: new Map(
      [...credentials].map(([key, it]) => [key, claimProperty(capitalize(suggestCredentialName(it)))]),
    ),
  };
}
