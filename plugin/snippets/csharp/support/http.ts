/** The C# that sends a request and reads its reply, by the rules of `model/wire/transport.ts`. */
import { EVENT_STREAMS, REDIRECTS } from '../../../model/wire/transport';
import { NOT_A_STREAM } from '../../printing/text';
import { quote } from '../syntax';

export const HTTP_TYPES = [
  `internal sealed record ApiBody(string Type, byte[] Bytes);`,
  `internal sealed record ApiRequest(string Method, string Url)
{
    /// <summary>Pairs that are escaped already.</summary>
    public string[] Query { get; init; } = [];
    public Dictionary<string, string?> Headers { get; init; } = [];
    public ApiBody? Body { get; init; }
    public int[] SuccessRedirects { get; init; } = [];
    /// <summary>Whether it has left the origin that the credentials belong to.</summary>
    public bool IsForeign { get; init; }

    public Uri Uri => new(Query is [] ? Url : $"{Url}?{string.Join('&', Query)}");

    public ApiRequest MoveTo(Uri target) => this with
    {
        Url = target.GetLeftPart(UriPartial.Path),
        Query = target.Query is ['?', .. var query] ? query.Split('&') : [],
        IsForeign = IsForeign || (target.Scheme, target.Authority) != (Uri.Scheme, Uri.Authority),
    };

    public HttpRequestMessage ToMessage()
    {
        var message = new HttpRequestMessage(new(Method), Uri);
        if (Body is not null)
        {
            message.Content = new ByteArrayContent(Body.Bytes);
            message.Content.Headers.TryAddWithoutValidation("Content-Type", Body.Type);
        }
        foreach (var (name, value) in Headers)
        {
            if (value is null || (IsForeign && name is not (${REDIRECTS.crossOriginHeaders.map(quote).join(' or ')}))) continue;
            var text = Regex.Replace(value, "[^ -~]+", it => Uri.EscapeDataString(it.Value));
            if (!message.Headers.TryAddWithoutValidation(name, text))
                (message.Content ??= new ByteArrayContent([])).Headers.TryAddWithoutValidation(name, text);
        }
        return message;
    }
}`,
];

const READER = 'this HttpClient http, ApiRequest request, CancellationToken cancellationToken';
const SEND =
  'using var response = await http.ExchangeAsync(request, cancellationToken).ConfigureAwait(false);';
const READ_BODY = 'await http.ReadBodyAsync(response, cancellationToken).ConfigureAwait(false)';
const STREAMER =
  'this HttpClient http, ApiRequest request, [EnumeratorCancellation] CancellationToken cancellationToken';
const OPEN =
  'var stream = await response.Content.ReadAsStreamAsync(cancellationToken).ConfigureAwait(false);';

/** The members of `ApiHttp`. */
export const HTTP_MEMBERS = [
  `// It has none of the caller's default headers and handlers, which may add credentials.
private static readonly HttpClient ForeignClient = new(CreateHandler()) { Timeout = Timeout.InfiniteTimeSpan };`,
  `/// <summary>Follows no redirect. .NET's default would pass API keys on, and turn a POST into a GET.</summary>
public static SocketsHttpHandler CreateHandler() => new()
{
    AllowAutoRedirect = false,
    UseCookies = false,
    AutomaticDecompression = DecompressionMethods.All,
    PooledConnectionLifetime = TimeSpan.FromMinutes(2),
};`,
  `private static async Task<T> LimitAsync<T>(
    this HttpClient http, Func<CancellationToken, Task<T>> wait, CancellationToken cancellationToken)
{
    using var timer = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
    timer.CancelAfter(http.Timeout);
    try
    {
        return await wait(timer.Token).ConfigureAwait(false);
    }
    catch (OperationCanceledException error) when (!cancellationToken.IsCancellationRequested)
    {
        throw new TimeoutException($"The server was silent for {http.Timeout.TotalSeconds} s.", error);
    }
}`,
  `/// <summary>Gives a successful reply, whose body is still to be read.</summary>
private static async Task<HttpResponseMessage> ExchangeAsync(
    ${READER})
{
    for (var redirects = 0; ; redirects++)
    {
        var (message, sender) = (request.ToMessage(), request.IsForeign ? ForeignClient : http);
        var response = await http.LimitAsync(
            token => sender.SendAsync(message, HttpCompletionOption.ResponseHeadersRead, token),
            cancellationToken).ConfigureAwait(false);
        response.RequestMessage ??= message;
        var status = (int)response.StatusCode;
        if (message.Method != new HttpMethod(request.Method))
        {
            response.Dispose();
            throw new InvalidOperationException("A redirect changed the method. Use ApiHttp.CreateHandler.");
        }
        if (response.IsSuccessStatusCode || request.SuccessRedirects.Contains(status)) return response;

        using (response)
        {
            var target = response.Headers.Location is { } location ? new Uri(request.Uri, location) : null;
            if (status is not (${[...REDIRECTS.repeated, REDIRECTS.seeOther].join(' or ')}) || redirects == ${REDIRECTS.limit}
                || target?.Scheme is not ("http" or "https"))
            {
                var body = ${READ_BODY};
                throw ApiProblemException.Read(response, Encoding.UTF8.GetString(body));
            }
            request = request.MoveTo(target);
            if (status == ${REDIRECTS.seeOther} && request.Method != "HEAD")
                request = request with { Method = "GET", Body = null };
        }
    }
}`,
  `private static async Task<byte[]> ReadBodyAsync(
    this HttpClient http, HttpResponseMessage response, CancellationToken cancellationToken)
{
    ${OPEN}
    var (body, buffer) = (new MemoryStream(), new byte[16384]);
    Task<int> ReadSome(CancellationToken token) => stream.ReadAsync(buffer, token).AsTask();
    while (await http.LimitAsync(ReadSome, cancellationToken).ConfigureAwait(false) is > 0 and var count)
        body.Write(buffer, 0, count);
    return body.ToArray();
}`,
  `internal static async Task ReadNothingAsync(
    ${READER})
{
    ${SEND}
}`,
  `internal static async Task<T> ReadJsonAsync<T>(
    ${READER})
{
    ${SEND}
    var body = response.IsSuccessStatusCode
        ? ${READ_BODY}
        : [];
    return body is [] && default(T) is null
        ? default!
        : JsonSerializer.Deserialize<T>(new MemoryStream(body), ApiJson.Options)!;
}`,
  `internal static async Task<byte[]> ReadBytesAsync(
    ${READER})
{
    ${SEND}
    return ${READ_BODY};
}`,
  `internal static async Task<string> ReadTextAsync(
    ${READER})
{
    ${SEND}
    var body = ${READ_BODY};
    var charset = response.Content.Headers.ContentType?.CharSet?.Trim('"') ?? "utf-8";
    var encoding = CodePagesEncodingProvider.Instance.GetEncoding(charset) ?? Encoding.GetEncoding(charset);
    return encoding.GetString(body);
}`,
  `internal static async Task<string> ReadLocationAsync(
    ${READER})
{
    ${SEND}
    return response.Headers.Location is { } location
        ? new Uri(response.RequestMessage!.RequestUri!, location).AbsoluteUri
        : "";
}`,
  `internal static async IAsyncEnumerable<T> ReadJsonLinesAsync<T>(
    ${STREAMER})
{
    ${SEND}
    if (!response.IsSuccessStatusCode) yield break;
    ${OPEN}
    using var reader = new StreamReader(stream);
    while (await reader.ReadLineAsync(cancellationToken).ConfigureAwait(false) is { } line)
    {
        if (line.Trim('\\u001e', ' ', '\\t') is not "" and var json)
            yield return JsonSerializer.Deserialize<T>(json, ApiJson.Options)!;
    }
}`,
  `internal static async IAsyncEnumerable<SseItem<string>> ReadEventsAsync(
    ${STREAMER})
{
    ${SEND}
    if (!response.IsSuccessStatusCode) yield break;
    if (response.Content.Headers.ContentType?.MediaType?.EndsWith("json", StringComparison.Ordinal) is true)
        throw new InvalidDataException(${quote(NOT_A_STREAM)});
    ${OPEN}
    var parser = SseParser.Create(stream);
    await foreach (var item in parser.EnumerateAsync(cancellationToken).ConfigureAwait(false))
    {
        if (item.Data is ${quote(EVENT_STREAMS.endMark)}) yield break;
        if (item.Data is "" || item.EventType is ${EVENT_STREAMS.keepAliveEvents.map(quote).join(' or ')}) continue;
        yield return new(item.Data, item.EventType) { EventId = parser.LastEventId };
    }
}`,
  `internal static IAsyncEnumerable<SseItem<T>> ReadJsonEventsAsync<T>(
    ${READER}) =>
    http.ReadEventsAsync(request, cancellationToken).Select(item =>
        new SseItem<T>(JsonSerializer.Deserialize<T>(item.Data, ApiJson.Options)!, item.EventType)
        {
            EventId = item.EventId,
        });`,
];
