/** The names that C#, .NET and the runtime have already. */

const split = (text: string): string[] => text.split(/\s+/);

export const KEYWORDS = new Set(
  split(`abstract as await base bool break byte case catch char checked class const continue decimal default delegate do
  double else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface
  internal is lock long namespace new null object operator out override params private protected public readonly ref
  return sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong
  unchecked unsafe ushort using virtual void volatile while`),
);

/** What every record has, or may not declare. */
export const RECORD_MEMBERS =
  split(`Clone EqualityContract Equals Finalize GetHashCode GetType MemberwiseClone
  PrintMembers ReferenceEquals ToString`);

export const CLIENT_MEMBERS =
  split(`BaseUrl CallHeaders DefaultBaseUrl FindBaseUrl Headers Http MaxRetries NewRequest
  OnReply Patience Sender ShallowCopy Timeout TokenUrl UserAgent With`);

/** The runtime's types, and those of .NET that a client names. A type of the API with such a name would hide it. */
export const RESERVED_TYPES =
  split(`ApiBody ApiClientBase ApiCredentialSource ApiDateTime ApiEncoding ApiEnumConverter
  ApiFile ApiHttp ApiJson ApiNumber ApiPageWalk ApiPaging ApiProblemException ApiProblemItem ApiRecord
  ApiRecordConverter ApiReply ApiReplyException ApiReplyStream ApiRequest ApiStyle ApiSuccessRule ApiTag ApiTagAttribute
  ApiTimer ApiUnion ApiUnionConverter IApiEnum IOptional OAuthTokenSource Optional OptionalConverter
  Activator ArgumentException Attribute AttributeTargets BindingFlags ByteArrayContent CancellationToken
  CancellationTokenSource CodePagesEncodingProvider Console ConstructorInfo Convert CredentialCache CultureInfo DateOnly
  DateTimeOffset DateTimeStyles DecompressionMethods DefaultJsonTypeInfoResolver DelegatingHandler Dictionary Encoding
  Environment Exception FormatException Func Guid HttpClient HttpClientHandler HttpCompletionOption HttpContent
  HttpContentHeaders HttpMessageHandler HttpMessageInvoker HttpMethod HttpRequestException HttpRequestMessage
  HttpResponseHeaders HttpResponseMessage HttpStatusCode IAsyncEnumerable ICredentials IDisposable IEnumerable
  IFormatProvider IFormattable InvalidDataException InvalidOperationException IOException IReadOnlyList
  JavaScriptEncoder JsonContent JsonConverter JsonConverterFactory JsonElement JsonException JsonExtensionDataAttribute
  JsonIgnoreAttribute JsonIgnoreCondition JsonNamingPolicy JsonNode JsonObject JsonProperty JsonPropertyNameAttribute
  JsonSerializer JsonSerializerDefaults JsonSerializerOptions JsonTokenType JsonTypeInfo JsonValueKind MemoryStream
  Microsoft MultipartContent MultipartFormDataContent NetworkCredential NotSupportedException NumberStyles
  ObjectDisposedException OperationCanceledException OverflowException Program Regex RegexOptions
  RequiredMemberAttribute SeekOrigin SocketsHttpHandler SseItem SseParser StreamReader StringComparer StringComparison
  StringContent System Task Timeout TimeoutException TimeSpan TransportContext Type Uri UriKind UriPartial
  Utf8JsonReader Utf8JsonWriter WebUtility`);

/** Only a generic would hide these. */
export const RESERVED_GENERICS = split(`Action ConditionalWeakTable HashSet IComparable List Memory
  ReadOnlySpan ValueTask`);

/**
 * What a program sees through the SDK's implicit usings and its own. It must name such a type of the API in full, so
 * matching too much does no harm.
 */
export const IMPORTED_NAME = new RegExp(
  `^(${split(`Action ApartmentState App(Context|Domain.*|licationId) ArgIterator Array(Segment)? Async.* Barrier Base64.*
  BitConverter Boolean Buffer(edStream)? S?Byte Cancellation.* Char(Enumerator)? ClientCertificateOption CommandLine
  Comparison Compressed.* Concurrent.* Configure.* Console.* Context(Bound|Call).* Converter CountdownEvent CpuUsage
  Current.* DBNull DateTime(Kind)? DayOfWeek Decimal (Multicast)?Delegate Directory(Info)? Double Drive(Info|Type)
  Enum(era.*)? Environment.* Event(Reset|Wait).* ExecutionContext ExitCode File(Access|Attributes|Info|Mode)?
  File(Options|Share|Stream.*|System.*) Form(Url|attable).* GC.* Generic.* Half HandleInh.* HashCode HashSet HeaderEnc.*
  HasShutdownStarted HostExec.* Http.* I[A-Z].* Index U?Int(\\d+|Ptr) Interlocked Is(64Bit|Priv).*
  Json.* KeyValuePair Lazy.* (Linked|Sorted)?List(Node)?
  LoaderOpt.* LocalDataStoreSlot Lock(Cookie|Rec.*)? Lookup MachineName Marshal.* Match(Casing|Type) MathF? Memory
  Midpoint.* Monitor Mutex.* NewLine NotifyFilters Nullable Object OperatingSystem OSVersion Ordered(Dict|Par).*
  Parallel.* Path PlatformID Predicate Process(Id|Path|CpuUsage|orCount) Progress Queryable (Priority)?Queue
  Random(Access)? Range ReadOnly.* ReaderWriter.* SearchOption Semaphore.* SequencePosition Single Sockets.*
  Sorted(Dictionary|Set) Span SpecialFolder.* Spin.* Stack(Trace)? Stream(Content)? String(Split.*)? Synchronization.*
  System.* Task(Co.*|Creation.*|Factory|Scheduler|Status|To.*) Thread(Local|Pool.*|Priority|Sta.*)? TickCount.*
  Time(Only|Provider|Zone(Info)?) (Periodic)?Timer Tuple Type(Code|dReference) UnixFileMode Unmanaged.* Uri.*
  User(DomainName|Interactive|Name) Value(Task|Tuple|Type) Version Void Volatile Wait.* Watcher.* Weak.* WorkingSet
  .*(Attribute|Callback|Comparer|EventArgs|Exception|Extensions|Handler?|HandleOptions|Overlapped|Parser|Reader)
  .*(ResetEvent(Slim)?|ThreadStart|Writer)`).join('|')})$`,
);
