namespace PackageName;

/// <summary>What an operation's method sends. Each step gives a changed copy.</summary>
internal sealed partial record ApiRequest(ApiClientBase Client, string Method, string Server, string Route)
{
    // Stands before each value in the route, so that its segment can be checked once it is complete.
    private const string ValueMark = "\0";

    /// <summary>The URL that a redirect or a page gave, in place of the operation's own.</summary>
    public Uri? Link { get; init; }

    /// <summary>It asks for an OAuth token, so it has no further headers and follows no redirect.</summary>
    public bool IsForToken { get; init; }

    private string[] QueryPairs { get; init; } = [];
    private string[] CookiePairs { get; init; } = [];
    private (string Name, string Value)[] Headers { get; init; } = [];
    private Secret[] Secrets { get; init; } = [];
    private string Accepted { get; init; } = "application/json, application/problem+json";
    private string? ContentType { get; init; }
    private ApiFile[]? Body { get; init; }
    private string? Boundary { get; init; }
    private int[] SuccessRedirects { get; init; } = [];
    private bool IsIdempotent { get; init; }
    private string? KeyHeader { get; init; }
    private ApiSuccessRule? Rule { get; init; }

    public ApiRequest Path(
        string name, object? value, ApiStyle style = default, bool explode = false, string keep = "") =>
        Fill($"{{{name}}}", new ApiEncoding(style, explode, keep).ToSegment(name, value));

    /// <summary>With no name, the value stands alone.</summary>
    public ApiRequest Query(
        string? name, object? value, ApiStyle style = default, bool explode = true, string keep = "") =>
        this with { QueryPairs = [.. QueryPairs, .. new ApiEncoding(style, explode, keep).ToPairs(name, value)] };

    public ApiRequest Cookie(
        string name, object? value, ApiStyle style = default, bool explode = true, string keep = "") =>
        this with { CookiePairs = [.. CookiePairs, .. new ApiEncoding(style, explode, keep).ToPairs(name, value)] };

    public ApiRequest Header(string name, object? value, ApiStyle style = default, bool explode = false) =>
        value is null
            ? this
            : this with { Headers = [.. Headers, (name, new ApiEncoding(style, explode).ToHeader(value))] };

    public ApiRequest Json(object? value, string type = "application/json", bool required = true) =>
        Text(value is null && !required ? null : ApiJson.ToJson(value), type);

    public ApiRequest Text(string? text, string type) =>
        Bytes(text is null ? null : Encoding.UTF8.GetBytes(text), type);

    public ApiRequest Bytes(ApiFile? file, string type) =>
        this with { ContentType = file?.ContentType ?? type, Body = file is null ? null : [file] };

    public ApiRequest Form(string type = "application/x-www-form-urlencoded") =>
        this with { ContentType = type, Body = [] };

    public ApiRequest Field(
        string name, object? value, ApiStyle style = default, bool explode = true, string keep = "") =>
        new ApiEncoding(style, explode, keep).ToPairs(name, value)
            .Aggregate(this, (request, pair) => request.Append(request.Body is [] ? pair : $"&{pair}"));

    public ApiRequest Multipart(string type = "multipart/form-data")
    {
        var boundary = Guid.NewGuid().ToString("N");
        return this with { ContentType = $"{type}; boundary={boundary}", Boundary = boundary, Body = [] };
    }

    /// <summary>Adds a part for the value, or for each item of a list.</summary>
    public ApiRequest Part(string name, object? value, string? type = null, ApiStyle style = default) => value switch
    {
        ApiFile file => AppendPart(name, file.Name, file.ContentType ?? type, file),
        IEnumerable<ApiFile> files => files.Aggregate(this, (request, file) => request.Part(name, file, type)),
        _ => new ApiEncoding(style).ListParts(name, value).Aggregate(this, (request, part) =>
            request.AppendPart(part.Name, null, type, Encoding.UTF8.GetBytes(part.Text))),
    };

    public ApiRequest Bearer(ApiCredentialSource? source) => Credential("header", "Authorization", source, "Bearer ");

    public ApiRequest Basic(ApiCredentialSource? source) => Credential("header", "Authorization", source, "Basic ");

    public ApiRequest Credential(string place, string name, ApiCredentialSource? source, string prefix = "") =>
        source is null ? this : this with { Secrets = [.. Secrets, new(place, name, prefix, source)] };

    public ApiRequest Accept(string types) => this with { Accepted = types };

    public ApiRequest SucceedAt(params int[] redirects) => this with { SuccessRedirects = redirects };

    /// <summary>It may be sent twice, by its method or by the idempotency key in this header.</summary>
    public ApiRequest Idempotent(string? keyHeader = null) => this with { IsIdempotent = true, KeyHeader = keyHeader };

    public ApiRequest Check(ApiSuccessRule rule) => this with { Rule = rule };

    private ApiRequest Fill(string gap, string text) => this with { Route = Route.Replace(gap, ValueMark + text) };

    private ApiRequest Append(string text) => this with { Body = [.. Body!, Encoding.UTF8.GetBytes(text)] };

    private ApiRequest AppendPart(string name, string? fileName, string? type, ApiFile content)
    {
        static string Quote(string text) =>
            $"\"{Regex.Replace(text, @"[""\\\p{Cc}]", it => Uri.EscapeDataString(it.Value))}\"";
        var head = $"--{Boundary}\r\nContent-Disposition: form-data; name={Quote(name)}"
            + (fileName is null ? "" : $"; filename={Quote(fileName)}")
            + (type is null ? "" : $"\r\nContent-Type: {type.ReplaceLineEndings("")}");
        return (this with { Body = [.. Append($"{head}\r\n\r\n").Body!, content] }).Append("\r\n");
    }

    private Uri FindUrl()
    {
        if (Link is not null) return Link;
        var filled = Route.Split('/').Where(it => it.Contains(ValueMark, StringComparison.Ordinal));
        if (filled.Any(it => Uri.UnescapeDataString(it.Replace(ValueMark, "")) is "" or "." or ".."))
            throw new ArgumentException("An empty or dotted path parameter would lead to another resource.");
        var query = QueryPairs is [] ? "" : $"?{string.Join('&', QueryPairs)}";
        return Uri.TryCreate(Server, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
            ? new(Server + Route.Replace(ValueMark, "") + query)
            : throw new ArgumentException("The base URL must start with http:// or https:// and a host.");
    }

    private sealed record Secret(string Place, string Name, string Prefix, ApiCredentialSource Source)
    {
        public string? Value { get; init; }
    }
}
