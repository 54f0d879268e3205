namespace PackageName;

/// <summary>A reply as it arrived.</summary>
public sealed class ApiReply
{
    private readonly HttpResponseMessage response;
    private JsonElement? json;

    internal ApiReply(HttpResponseMessage response, byte[] body) => (this.response, Body) = (response, body);

    /// <summary>The HTTP status.</summary>
    public int Status => (int)response.StatusCode;

    /// <summary>The headers, but for those in ContentHeaders.</summary>
    public HttpResponseHeaders Headers => response.Headers;

    /// <summary>Content-Type, Content-Disposition and the like.</summary>
    public HttpContentHeaders ContentHeaders => response.Content.Headers;

    /// <summary>The body's bytes.</summary>
    public byte[] Body { get; }

    /// <summary>The body, decoded by its charset.</summary>
    public string Text => field ??= FindEncoding().GetString(Body);

    internal string Excerpt => string.Concat(Text.Trim().Take(200));
    internal Uri Url => response.RequestMessage!.RequestUri!;
    internal Uri? Location =>
        Headers.Location is { } location && Uri.TryCreate(Url, location, out var url) ? url : null;
    internal bool IsJson => Regex.IsMatch(ContentHeaders.ContentType?.MediaType ?? "", @"(?i)(/|(?<!/stream)\+)json$");

    /// <summary>Undefined if the body is no JSON.</summary>
    internal JsonElement Json =>
        json ??= ApiJson.Parse(System.Text.Unicode.Utf8.IsValid(Body) ? Body : Encoding.UTF8.GetBytes(Text));

    internal T ReadBody<T>()
    {
        if (Body is [] && default(T) is null) return default!;
        // Servers send a string without its quotes.
        var isBare = Json.ValueKind is JsonValueKind.Undefined
            ? typeof(T) == typeof(JsonNode) || typeof(T) == typeof(string) || typeof(T).IsValueType
            : typeof(T) == typeof(string) && Json.ValueKind is not (JsonValueKind.String or JsonValueKind.Null);
        if (isBare) return Read<T>(ApiJson.ToElement(Text));
        return Json.ValueKind is JsonValueKind.Undefined
            ? throw new ApiReplyException(this, $"It is no JSON: {Excerpt}")
            : Read<T>(Json);
    }

    internal T Read<T>(JsonElement item) => Read(() => item.Deserialize<T>(ApiJson.Options)!);

    internal T Read<T>(string item) => Read(() => JsonSerializer.Deserialize<T>(item, ApiJson.Options)!);

    private Encoding FindEncoding()
    {
        var charset = ContentHeaders.ContentType?.CharSet?.Trim('"').ToLowerInvariant() ?? "utf-8";
        return CodePagesEncodingProvider.Instance.GetEncoding(charset)
            ?? Encoding.GetEncodings().FirstOrDefault(it => it.Name == charset)?.GetEncoding() ?? Encoding.UTF8;
    }

    private T Read<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (JsonException error)
        {
            throw new ApiReplyException(this, error.Message, error);
        }
    }
}

/// <summary>The call succeeded, but its reply does not fit the type that the spec gives it.</summary>
public sealed class ApiReplyException(ApiReply reply, string reason, Exception? cause = null)
    : JsonException($"The {reply.Status} reply does not fit its type. {reason}", cause)
{
    /// <summary>The reply as it arrived.</summary>
    public ApiReply Reply => reply;
}
