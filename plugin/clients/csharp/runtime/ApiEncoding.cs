namespace PackageName;

/// <summary>OpenAPI's styles. Plain is its simple or its form, and Indexed is ASP.NET Core's lines[0].sku.</summary>
internal enum ApiStyle { Plain, Label, Matrix, SpaceDelimited, PipeDelimited, TabDelimited, DeepObject, Indexed, Json }

/// <summary>Writes a parameter's value, percent-encoded but for the unreserved characters and those to keep.</summary>
internal sealed class ApiEncoding(ApiStyle style, bool explode = false, string keep = "")
{
    private string Delimiter => style switch
    {
        ApiStyle.SpaceDelimited => "%20",
        ApiStyle.PipeDelimited => "%7C",
        ApiStyle.TabDelimited => "%09",
        _ => ",",
    };

    public static string ToPair(string name, string value) => $"{Encode(name)}={Encode(value)}";

    public static string? FindPair(string[] pairs, string name) =>
        pairs.Where(it => IsNamed(it, name)).Select(it => Uri.UnescapeDataString(it.Split('=', 2)[^1]))
            .FirstOrDefault();

    public static string[] SetPair(string[] pairs, string name, string value) => FindPair(pairs, name) is null
        ? [.. pairs, ToPair(name, value)]
        : [.. pairs.Select(it => IsNamed(it, name) ? ToPair(name, value) : it)];

    public string ToSegment(string name, object? value)
    {
        var json = Prepare(value);
        var pieces = ListPieces(json, Escape);
        if (style is ApiStyle.Label) return $".{string.Join(explode ? '.' : ',', pieces)}";
        if (style is not ApiStyle.Matrix) return string.Join(Delimiter, pieces);
        if (explode && json.AsMembers() is not null) return string.Concat(pieces.Select(it => $";{it}"));
        if (!explode) pieces = [string.Join(',', pieces)];
        return string.Concat(pieces.Select(it => $";{Encode(name)}{(it is "" ? "" : "=")}{it}"));
    }

    public IEnumerable<string> ToPairs(string? name, object? value)
    {
        var json = Prepare(value);
        if (name is null) return json.IsAbsent() ? [] : [Escape(json.ToText())];
        if (explode || style is ApiStyle.Indexed or ApiStyle.DeepObject)
            return Spread(name, json).Select(it => $"{Encode(it.Name)}={Escape(it.Text)}");
        return ListPieces(json, Escape) is [_, ..] pieces ? [$"{Encode(name)}={string.Join(Delimiter, pieces)}"] : [];
    }

    /// <summary>JSON's own escapes keep a value the same for the server, where percent signs would change it.</summary>
    public string ToHeader(object value) => style is ApiStyle.Json
        ? Regex.Replace(ApiJson.ToJson(value), "[^ -~]", it => $"\\u{(int)it.Value[0]:x4}")
        : string.Join(Uri.UnescapeDataString(Delimiter), ListPieces(Prepare(value), text =>
            Regex.Replace(text, "[^ -~]+", it => Encode(it.Value)).Trim()));

    public IEnumerable<(string Name, string Text)> ListParts(string name, object? value) =>
        style is ApiStyle.Indexed ? Spread(name, Prepare(value)) : Repeat(name, Prepare(value));

    private static string Encode(string text) => Uri.EscapeDataString(text);

    private static bool IsNamed(string pair, string name) => Uri.UnescapeDataString(pair.Split('=')[0]) == name;

    private static IEnumerable<(string Name, string Text)> Repeat(string name, JsonElement json) =>
        (json.AsList() ?? [json]).Where(it => !it.IsAbsent()).Select(it => (name, it.ToText()));

    /// <summary>The names and texts of an exploded value.</summary>
    private IEnumerable<(string Name, string Text)> Spread(string name, JsonElement json) =>
        style is ApiStyle.Indexed && json.AsList() is { } items
            ? items.SelectMany((item, index) => Spread($"{name}[{index}]", item))
            : json.AsMembers()?.SelectMany(it => style switch
            {
                ApiStyle.Indexed => Spread($"{name}.{it.Name}", it.Value),
                ApiStyle.DeepObject => Spread($"{name}[{it.Name}]", it.Value),
                _ => Repeat(it.Name, it.Value),
            }) ?? Repeat(name, json);

    /// <summary>A list's items, an object's keys and values, or a scalar alone.</summary>
    private string[] ListPieces(JsonElement json, Func<string, string> escape) => json.AsMembers() is { } members
        ? [.. members.Where(it => !it.Value.IsAbsent()).SelectMany<JsonProperty, string>(it => explode
            ? [$"{escape(it.Name)}={escape(it.Value.ToText())}"]
            : [escape(it.Name), escape(it.Value.ToText())])]
        : [.. Repeat("", json).Select(it => escape(it.Text))];

    private JsonElement Prepare(object? value) =>
        ApiJson.ToElement(style is ApiStyle.Json && value is not null ? ApiJson.ToJson(value) : value);

    // Where characters are kept, so is what the caller has escaped already.
    private string Escape(string text) => keep is ""
        ? Encode(text)
        : Regex.Replace(text, @"(?s)%[0-9A-Fa-f]{2}|[\uD800-\uDBFF]?.", it =>
            it.Length == 3 || keep.Contains(it.Value, StringComparison.Ordinal) ? it.Value : Encode(it.Value));
}
