/** The C# that writes parameters and bodies, as `model/wire/serialize.ts` does. */

export const FILE_TYPE = `/// <summary>A file to upload. With no content type, it has the one that the API states.</summary>
public sealed record ApiFile(string Name, byte[] Content, string? ContentType = null);`;

/** The members of `ApiEncoding`. */
export const ENCODING_MEMBERS = [
  `public static string Escape(string text) => Uri.EscapeDataString(text);`,
  `/// <summary>Escapes all but these characters and what is escaped already.</summary>
public static Func<string, string> Keeping(string kept) => text =>
    Regex.Replace(text, @"(?s)%[0-9A-Fa-f]{2}|[\\uD800-\\uDBFF]?.", it =>
        it.Length == 3 || kept.Contains(it.Value) ? it.Value : Escape(it.Value));`,
  `private static JsonElement ToElement(object? value) =>
    JsonSerializer.SerializeToElement(value, ApiJson.Options);`,
  `private static string ToText(JsonElement json) =>
    json.ValueKind is JsonValueKind.String ? json.GetString()! : json.GetRawText();`,
  `public static string? ToJsonText(object? value) =>
    value is null ? null : JsonSerializer.Serialize(value, ApiJson.Options);`,
  `/// <summary>The text of a list's items, or of a value alone.</summary>
public static IEnumerable<string> ListTexts(object? value)
{
    var json = ToElement(value);
    JsonElement[] items = json.ValueKind is JsonValueKind.Array ? [.. json.EnumerateArray()] : [json];
    return items.Where(it => it.ValueKind is not JsonValueKind.Null).Select(ToText);
}`,
  `private static IEnumerable<JsonProperty>? ListMembers(object? value) =>
    ToElement(value) is { ValueKind: JsonValueKind.Object } json
        ? json.EnumerateObject().Where(it => it.Value.ValueKind is not JsonValueKind.Null)
        : null;`,
  `private static IEnumerable<string> ListPieces(object? value, bool explode, Func<string, string> escape) =>
    ListMembers(value)?.SelectMany<JsonProperty, string>(it => explode
        ? [$"{escape(it.Name)}={escape(ToText(it.Value))}"]
        : [escape(it.Name), escape(ToText(it.Value))])
    ?? ListTexts(value).Select(escape);`,
  `public static string ToSegment(object? value, Func<string, string>? escape = null) =>
    string.Join(',', ListTexts(value).Select(escape ?? Escape)) is not ("" or "." or "..") and var text
        ? text
        : throw new ArgumentException("An empty or dotted path parameter would lead to another resource.");`,
  `public static string ToSegments(
    object? value, bool explode, char separator, Func<string, string>? escape = null) =>
    string.Join(separator, ListPieces(value, explode, escape ?? Escape));`,
  `public static string ToMatrix(string name, object? value, bool explode, Func<string, string>? escape = null)
{
    var pieces = ListPieces(value, explode, escape ?? Escape);
    if (explode && ListMembers(value) is not null) return string.Concat(pieces.Select(it => $";{it}"));
    if (!explode) pieces = [string.Join(',', pieces)];
    return string.Concat(pieces.Select(it => it is "" ? $";{Escape(name)}" : $";{Escape(name)}={it}"));
}`,
  `public static IEnumerable<string> ToPairs(string name, object? value, Func<string, string>? escape = null) =>
    ListTexts(value).Select(it => $"{Escape(name)}={(escape ?? Escape)(it)}");`,
  `public static IEnumerable<string> ToMemberPairs(string name, object? value, Func<string, string>? escape = null) =>
    ListMembers(value)?.SelectMany(it => ToPairs(it.Name, it.Value, escape)) ?? ToPairs(name, value, escape);`,
  `public static IEnumerable<string> ToDeepPairs(string name, object? value, Func<string, string>? escape = null) =>
    ListMembers(value)?.SelectMany(it => ToDeepPairs($"{name}[{it.Name}]", it.Value, escape))
    ?? ToPairs(name, value, escape);`,
  `public static IEnumerable<string> ToDelimitedPair(
    string name, object? value, string delimiter, Func<string, string>? escape = null) =>
    ListPieces(value, false, escape ?? Escape).ToArray() is [_, ..] pieces
        ? [$"{Escape(name)}={string.Join(delimiter, pieces)}"]
        : [];`,
  `public static string? ToHeader(object? value) =>
    value is null ? null : string.Join(',', ListTexts(value));`,
  `public static string? ToMemberHeader(object? value, bool explode) =>
    value is null ? null : string.Join(',', ListPieces(value, explode, text => text));`,
  `public static string? ToCookies(string[] pairs) => pairs is [] ? null : string.Join("; ", pairs);`,
  `public static string ToBase64(string text) => Convert.ToBase64String(Encoding.UTF8.GetBytes(text));`,
  `public static ApiBody ToJsonBody(string type, object? value) =>
    new(type, JsonSerializer.SerializeToUtf8Bytes(value, ApiJson.Options));`,
  `public static ApiBody ToFormBody(string type, string[] pairs) =>
    new(type, Encoding.UTF8.GetBytes(string.Join('&', pairs)));`,
  `public static ApiBody ToMultipartBody(string type, (string Name, object? Value, string? Type)[] parts)
{
    var boundary = Guid.NewGuid().ToString("N");
    using var body = new MemoryStream();
    void Write(string text) => body.Write(Encoding.UTF8.GetBytes(text));
    void WritePart(string names, string? partType, byte[] content)
    {
        Write($"--{boundary}\\r\\nContent-Disposition: form-data; {names}\\r\\n");
        Write(partType is null ? "\\r\\n" : $"Content-Type: {partType.ReplaceLineEndings("")}\\r\\n\\r\\n");
        body.Write(content);
        Write("\\r\\n");
    }

    foreach (var (name, value, partType) in parts)
    {
        var files = value is ApiFile one ? [one] : value as IEnumerable<ApiFile>;
        foreach (var file in files ?? [])
        {
            var fileName = Regex.Replace(file.Name, @"[""\\\\\\p{Cc}]", it => Escape(it.Value));
            WritePart($"name=\\"{name}\\"; filename=\\"{fileName}\\"", file.ContentType ?? partType, file.Content);
        }
        foreach (var text in files is null ? ListTexts(value) : [])
            WritePart($"name=\\"{name}\\"", partType, Encoding.UTF8.GetBytes(text));
    }
    Write($"--{boundary}--\\r\\n");
    return new($"{type}; boundary={boundary}", body.ToArray());
}`,
];
