/** The C# that reads and writes JSON. The converters name no other support, so a models file can hold them alone. */

export function printJsonOptions(hasTimes: boolean): string {
  return `/// <summary>How the API's types are read and written.</summary>
public static class ApiJson
{
    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        PropertyNameCaseInsensitive = false,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,${hasTimes ? '\n        Converters = { new ApiTimeConverter() },' : ''}
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { AllowMissingMembers } },
    };

    // A reply that lacks a required member is still worth reading.
    private static void AllowMissingMembers(JsonTypeInfo type)
    {
        foreach (var property in type.Properties) property.IsRequired = false;
    }
}`;
}

export const JSON_TYPES = [
  `/// <summary>Reads a time with no offset as UTC, and writes UTC with a Z.</summary>
internal sealed class ApiTimeConverter : JsonConverter<DateTimeOffset>
{
    public override DateTimeOffset Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        DateTimeOffset.Parse(reader.GetString() ?? "", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal);

    public override void Write(Utf8JsonWriter writer, DateTimeOffset value, JsonSerializerOptions options)
    {
        if (value.Offset == TimeSpan.Zero) writer.WriteStringValue(value.UtcDateTime);
        else writer.WriteStringValue(value);
    }
}`,
  `/// <summary>An enum that can also hold a value which the API gains later.</summary>
public interface IApiEnum<TValue>
{
    TValue Value { get; init; }
}`,
  `internal sealed class ApiEnumConverter<TEnum, TValue> : JsonConverter<TEnum>
    where TEnum : struct, IApiEnum<TValue>
{
    public override TEnum Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        new() { Value = JsonSerializer.Deserialize<TValue>(ref reader, options)! };

    public override void Write(Utf8JsonWriter writer, TEnum value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value.Value, options);
}`,
  `/// <summary>A member that is sent only if it is set, even to null.</summary>
[JsonConverter(typeof(OptionalConverter))]
public readonly record struct Optional<T>(T Value)
{
    public bool IsSet { get; } = true;

    public static implicit operator Optional<T>(T value) => new(value);

    public static implicit operator T(Optional<T> optional) => optional.Value;

    public override string? ToString() => Value?.ToString();
}`,
  `internal sealed class OptionalConverter : JsonConverterFactory
{
    public override bool CanConvert(Type type) => true;

    public override JsonConverter CreateConverter(Type type, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(typeof(Of<>).MakeGenericType(type.GenericTypeArguments))!;

    private sealed class Of<T> : JsonConverter<Optional<T>>
    {
        public override Optional<T> Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            new(JsonSerializer.Deserialize<T>(ref reader, options)!);

        public override void Write(Utf8JsonWriter writer, Optional<T> value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.Value, options);
    }
}`,
  `/// <summary>One of several types, each of which has a constructor.</summary>
public abstract class ApiUnion(object? value)
{
    /// <summary>The variant, to switch on. It is a JsonElement if no variant fits.</summary>
    public object? Value { get; } = value;

    /// <summary>The JSON that it was read from, and is written back as. It may fit other variants too.</summary>
    public JsonElement Json { get; internal set; }

    public override string? ToString() => Value?.ToString();
}`,
  `/// <summary>The values of a discriminator that select a variant.</summary>
[AttributeUsage(AttributeTargets.Constructor)]
internal sealed class ApiTagAttribute(string member, params string[] values) : Attribute
{
    public string Member => member;

    public string[] Values => values;
}`,
  `internal sealed class ApiUnionConverter : JsonConverterFactory
{
    public override bool CanConvert(Type type) => true;

    public override JsonConverter CreateConverter(Type type, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(typeof(Of<>).MakeGenericType(type))!;

    private sealed record Case(ConstructorInfo Constructor, Type Type, ApiTagAttribute? Tag);

    private sealed class Of<T> : JsonConverter<T> where T : ApiUnion
    {
        private static readonly Case[] Cases =
        [
            .. typeof(T).GetConstructors().OrderBy(it => it.MetadataToken).Select(it =>
                new Case(it, it.GetParameters()[0].ParameterType, it.GetCustomAttribute<ApiTagAttribute>())),
        ];

        public override T Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
        {
            var json = JsonElement.ParseValue(ref reader);
            foreach (var (constructor, variant, _) in Cases.OrderByDescending(it => Rate(it.Type, it.Tag, json, options)))
            {
                try
                {
                    var union = (T)constructor.Invoke([json.Deserialize(variant, options)]);
                    union.Json = json;
                    return union;
                }
                catch (Exception error) when (error is JsonException or FormatException)
                {
                    // The next variant may fit, and JsonElement always does.
                }
            }
            throw new JsonException();
        }

        public override void Write(Utf8JsonWriter writer, T union, JsonSerializerOptions options)
        {
            var wasRead = union.Json.ValueKind is not JsonValueKind.Undefined;
            var node = JsonSerializer.SerializeToNode(wasRead ? union.Json : union.Value, options);
            var tag = Cases.FirstOrDefault(it => it.Type.IsInstanceOfType(union.Value))?.Tag;
            if (node is JsonObject tagged && tag is not null)
            {
                // ASP.NET Core reads a discriminator only if it comes first.
                var value = tagged[tag.Member]?.DeepClone() ?? tag.Values[0];
                tagged.Remove(tag.Member);
                tagged.Insert(0, tag.Member, value);
            }
            JsonSerializer.Serialize(writer, node, options);
        }

        // The discriminator decides. Without one, the variant that knows the most members does.
        private static int Rate(Type variant, ApiTagAttribute? tag, JsonElement json, JsonSerializerOptions options)
        {
            if (variant == typeof(JsonElement)) return 0;
            if (json.ValueKind is JsonValueKind.String && (variant.IsPrimitive || variant == typeof(decimal)))
                return -1;
            var info = options.GetTypeInfo(variant);
            if (json.ValueKind is JsonValueKind.Array && json.GetArrayLength() > 0 && info.ElementType is { } item)
                return Rate(item, null, json[0], options);
            if (json.ValueKind is not JsonValueKind.Object) return 1;
            if (tag is not null && json.TryGetProperty(tag.Member, out var value))
            {
                var text = value.ValueKind is JsonValueKind.String ? value.GetString() : value.GetRawText();
                return tag.Values.Contains(text) ? int.MaxValue : -1;
            }
            var members = info.Properties.ToLookup(it => json.TryGetProperty(it.Name, out _));
            var lacksRequired = members[false].Any(it =>
                it.AttributeProvider?.IsDefined(typeof(RequiredMemberAttribute), false) is true);
            return lacksRequired ? -1 : 1 + members[true].Count();
        }
    }
}`,
];
