namespace PackageName;

/// <summary>How the API's types are read and written.</summary>
public static class ApiJson
{
    private const int MaxDepth = 256;

    /// <summary>Pass these to JsonSerializer, so that a value is written as it was read.</summary>
    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        PropertyNameCaseInsensitive = false,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        TypeInfoResolver = new System.Text.Json.Serialization.Metadata.DefaultJsonTypeInfoResolver(),
        MaxDepth = MaxDepth,
        Converters =
        {
            new ApiRecordConverter(), new TimeConverter(),
            new IntegerConverter<int>(), new IntegerConverter<long>(), new IntegerConverter<ulong>(),
        },
    };

    private static JsonSerializerOptions Indented { get; } = new(Options) { WriteIndented = true };

    /// <summary>The value as JSON on one line.</summary>
    public static string ToJson(object? value) => JsonSerializer.Serialize(value, Options);

    /// <summary>The value as indented JSON.</summary>
    public static string Format(object? value) => JsonSerializer.Serialize(value, Indented);

    /// <summary>Whether a required property arrived as null or not at all, so that its 0 or false is not the server's.</summary>
    public static bool Lacks(this ApiRecord record, string property) =>
        record.arrived?.TryGetValue(record.NameOnWire(property), out var read) is true && read.Json.IsAbsent();

    /// <summary>Makes a copy forget how the property arrived, so that its new value is sent.</summary>
    internal static T Assign<T>(this ApiRecord record, T value, [CallerMemberName] string property = "")
    {
        if (record.arrived is { } shared) (record.arrived = new(shared)).Remove(record.NameOnWire(property));
        return value;
    }

    private static string NameOnWire(this ApiRecord record, string property) =>
        ApiRecordConverter.ListMembers(record.GetType()).Single(it => it.Value.Property.Name == property).Key;

    internal static JsonElement ToElement(object? value) => JsonSerializer.SerializeToElement(value, Options);

    /// <summary>Undefined if the bytes are no JSON.</summary>
    internal static JsonElement Parse(ReadOnlySpan<byte> bytes)
    {
        try
        {
            return JsonElement.Parse(bytes.StartsWith("\uFEFF"u8) ? bytes[3..] : bytes, new() { MaxDepth = MaxDepth });
        }
        catch (JsonException)
        {
            return default;
        }
    }

    /// <summary>The value at a path, or an undefined one. A step of * is an object's first member.</summary>
    internal static JsonElement At(this JsonElement root, params string[]? path) =>
        path is null ? default : path.Aggregate(root, (json, step) =>
            json.AsList() is { } items && int.TryParse(step, CultureInfo.InvariantCulture, out var index)
                ? items.ElementAtOrDefault(index < 0 ? items.Length + index : index)
                : json.AsMembers()?.FirstOrDefault(it => step == "*" || it.NameEquals(step)).Value ?? default);

    internal static bool IsAbsent(this JsonElement json) =>
        json.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null;

    internal static JsonElement[]? AsList(this JsonElement json) =>
        json.ValueKind is JsonValueKind.Array ? [.. json.EnumerateArray()] : null;

    internal static IEnumerable<JsonProperty>? AsMembers(this JsonElement json) =>
        json.ValueKind is JsonValueKind.Object ? json.EnumerateObject() : null;

    internal static bool? AsFlag(this JsonElement json) =>
        json.ValueKind is JsonValueKind.True or JsonValueKind.False ? json.GetBoolean() : null;

    /// <summary>A string that is not empty, or a number's digits.</summary>
    internal static string? AsText(this JsonElement json) =>
        json.ValueKind is JsonValueKind.String or JsonValueKind.Number && json.ToText() is not ""
            ? json.ToText()
            : null;

    internal static double? AsNumber(this JsonElement json) =>
        double.TryParse(json.AsText(), NumberStyles.Float, CultureInfo.InvariantCulture, out var it) ? it : null;

    /// <summary>A string without its quotes, or else the JSON.</summary>
    internal static string ToText(this JsonElement json) =>
        json.ValueKind is JsonValueKind.String ? json.GetString()! : json.GetRawText();

    /// <summary>Text to compare: empty for no value, and 200 for 200.0.</summary>
    internal static string ToKey(this JsonElement json) => json.IsAbsent() ? ""
        : json.ValueKind is JsonValueKind.Number ? Regex.Replace(json.GetRawText(), @"\.0+$", "")
        : json.ToText();

    /// <summary>Also reads "7" and 7.0. A fraction is an error.</summary>
    private sealed class IntegerConverter<T> : JsonConverter<T> where T : struct, System.Numerics.INumberBase<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
        {
            var text = JsonElement.ParseValue(ref reader).AsText();
            return T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                ? value
                : throw new JsonException();
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(decimal.CreateChecked(value));
    }

    /// <summary>A time with no offset is an error. UTC is written with a Z.</summary>
    private sealed class TimeConverter : JsonConverter<DateTimeOffset>
    {
        public override DateTimeOffset Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            new ApiDateTime(JsonElement.ParseValue(ref reader).ToText()).TryGetDateTimeOffset(out var time)
                ? time
                : throw new JsonException(
                    "The date-time has no offset. Say how the server writes it in the option conventions.dateTime.");

        public override void Write(Utf8JsonWriter writer, DateTimeOffset value, JsonSerializerOptions options) =>
            writer.WriteStringValue(ApiDateTime.ToRfc3339(value));
    }
}
