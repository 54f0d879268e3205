namespace PackageName;

/// <summary>One fault in a request, often of one field.</summary>
public sealed record ApiProblemItem(string Message, string? Field, string? Code);

/// <summary>A reply that reports a failure, by its status or inside its envelope.</summary>
public sealed class ApiProblemException(HttpStatusCode status) : HttpRequestException(null, null, status)
{
    // Where servers keep the reason. The first path that has a value wins.
    private static readonly string[] TitlePaths =
        ["title", "message", "msg", "error", "error.message", "errors.0.title"];
    private static readonly string[] CodePaths = ["errorCode", "error_code", "code", "error.code", "error.type"];
    private static readonly string[] DetailPaths =
        ["detail", "error_description", "error.details", "error.status", "error.param", "message"];
    private static readonly string[] ItemsPaths =
    [
        "extensions.errors", "errors", "violations", "fieldErrors", "invalid-params", "invalidParams", "detail",
        "message", "details", "error.details.0.fieldViolations", "error.validationErrors", "error.errors",
        "error.details",
    ];
    private static readonly string[] ItemCodePaths = ["code", "errorCode", "type"];
    private static readonly string[] ItemMessagePaths =
        ["message", "defaultMessage", "detail", "msg", "description", "reason", "title"];
    private static readonly string[] ItemFieldPaths =
    [
        "field", "pointer", "loc", "source.pointer", "source.parameter", "propertyPath", "name", "path", "target",
        "members",
    ];

    /// <summary>The HTTP status. It is a 2xx where the envelope reports the failure.</summary>
    public int Status { get; } = (int)status;

    /// <summary>The problem's title, or the envelope's message.</summary>
    public required string Title { get; init; }

    /// <summary>The API's own code for the failure.</summary>
    public string? Code { get; init; }

    /// <summary>What went wrong this time.</summary>
    public string? Detail { get; init; }

    /// <summary>RFC 9457's URI for this kind of problem.</summary>
    public string? Type { get; init; }

    /// <summary>RFC 9457's URI for this occurrence.</summary>
    public string? Instance { get; init; }

    /// <summary>The single faults, such as invalid fields.</summary>
    public IReadOnlyList<ApiProblemItem> Items { get; init; } = [];

    /// <summary>The reply's whole body.</summary>
    public string Body { get; init; } = "";

    /// <summary>The reply's headers.</summary>
    public HttpResponseHeaders? Headers { get; init; }

    /// <inheritdoc/>
    public override string Message =>
        $"{Status} {Title}{(Code is null ? "" : $" ({Code})")}{(Detail is null ? "" : $": {Detail}")}"
        + string.Concat(Items.Select(it => $"\n  {(it.Field is null ? "" : $"{it.Field}: ")}{it.Message}"))
        + (Type is null or "about:blank" ? "" : $"\nType: {Type}")
        + (Hint is null ? "" : $"\n{Hint}");

    private string? Hint { get; init; }

    /// <summary>A title and a code that are given go before the body's own.</summary>
    internal static ApiProblemException Read(
        ApiReply reply, string? title = null, string? code = null, string? hint = null)
    {
        var json = reply.Json;
        var items = ListValues(json, ItemsPaths).Select(ReadItems).FirstOrDefault(it => it is not []) ?? [];
        var detail = Find(json, DetailPaths);
        title ??= Find(json, TitlePaths);
        if ((title ?? detail) is null && items is []) detail = reply.Excerpt;
        return new((HttpStatusCode)reply.Status)
        {
            Title = title ?? "Request failed",
            Code = code ?? Find(json, CodePaths) ?? items.FirstOrDefault()?.Code,
            Detail = detail == title || detail is "" ? null : detail,
            Type = json.At("type") is { ValueKind: JsonValueKind.String } type ? type.AsText() : null,
            Instance = json.At("instance").AsText(),
            Items = items,
            Body = reply.Text,
            Headers = reply.Headers,
            Hint = hint,
        };
    }

    private static IEnumerable<JsonElement> ListValues(JsonElement json, string[] paths) =>
        paths.Select(path => json.At(path.Split('.')));

    private static string? Find(JsonElement json, string[] paths) =>
        ListValues(json, paths).Select(it => it.AsText()).FirstOrDefault(it => it is not null);

    private static ApiProblemItem[] ReadItems(JsonElement json) => json.AsMembers() is { } members
        ? [.. members.SelectMany(it => (it.Value.AsList() ?? [it.Value]).Select(item => ReadItem(item, it.Name)))]
        : [.. (json.AsList() ?? []).Select(item => ReadItem(item, null))];

    private static ApiProblemItem ReadItem(JsonElement item, string? field)
    {
        // FastAPI gives the field as a list of steps.
        field ??= ListValues(item, ItemFieldPaths)
            .Select(it => it.AsList() is { } steps ? string.Join('.', steps) : it.AsText())
            .FirstOrDefault(it => it is not (null or ""));
        var message = Find(item, ItemMessagePaths) ?? item.AsText() ?? ApiJson.ToJson(item);
        return new(message, field, Find(item, ItemCodePaths));
    }
}
