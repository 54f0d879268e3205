namespace PackageName;

/// <summary>One of several types, each of which has a constructor.</summary>
public abstract class ApiUnion(object? value)
{
    /// <summary>The variant, to switch on. It is a JsonElement if no variant fits.</summary>
    public object? Value { get; } = value;

    /// <summary>The JSON that it was read from, which may fit other variants too.</summary>
    public JsonElement Json { get; internal set; }

    /// <inheritdoc/>
    public override string? ToString() => Value?.ToString();
}

/// <summary>The values of a discriminator that select a variant.</summary>
[AttributeUsage(AttributeTargets.Constructor)]
internal sealed class ApiTagAttribute(string member, params string[] values) : Attribute
{
    public string Member => member;
    public string[] Values => values;
}

internal sealed class ApiUnionConverter : JsonConverter<ApiUnion>
{
    private static readonly ConditionalWeakTable<Type, Case[]> Cases = [];

    public override bool CanConvert(Type type) => true;

    public override ApiUnion Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
    {
        var json = JsonElement.ParseValue(ref reader);
        foreach (var (constructor, variant, _) in ListCases(type).OrderByDescending(it => Rate(it.Type, it.Tag, json)))
        {
            try
            {
                var union = (ApiUnion)constructor.Invoke([json.Deserialize(variant, options)]);
                union.Json = json;
                return union;
            }
            catch (JsonException)
            {
                // The next variant may fit, and JsonElement always does.
            }
        }
        throw new JsonException();
    }

    public override void Write(Utf8JsonWriter writer, ApiUnion union, JsonSerializerOptions options)
    {
        var wasRead = !union.Json.IsAbsent();
        var content = wasRead && union.Value is System.ValueType ? union.Json : union.Value;
        var node = JsonSerializer.SerializeToNode(content, options);
        var tag = ListCases(union.GetType()).FirstOrDefault(it => it.Type.IsInstanceOfType(union.Value))?.Tag;
        if (node is JsonObject tagged && tag is not null && (!wasRead || tagged[tag.Member] is not null))
        {
            // ASP.NET Core reads a discriminator only if it comes first.
            var value = tagged[tag.Member]?.DeepClone() ?? tag.Values[0];
            tagged.Remove(tag.Member);
            tagged.Insert(0, tag.Member, value);
        }
        JsonSerializer.Serialize(writer, node, options);
    }

    private static Case[] ListCases(Type type) => Cases.GetValue(type, _ =>
    [
        .. type.GetConstructors().OrderBy(it => it.MetadataToken)
            .Select(it => new Case(it, it.GetParameters()[0].ParameterType, it.GetCustomAttribute<ApiTagAttribute>())),
    ]);

    // The discriminator decides. Without one, the variant that knows the most members does.
    private static int Rate(Type variant, ApiTagAttribute? tag, JsonElement json)
    {
        if (variant == typeof(JsonElement)) return 0;
        if (json.ValueKind is JsonValueKind.String && (variant.IsPrimitive || variant == typeof(ApiNumber))) return -1;
        if (variant == typeof(ApiDateTime) && !ApiDateTime.CanRead(json)) return -1;
        if (json.AsList() is [var first, ..] && variant is { IsInterface: true, GenericTypeArguments: [var item] })
            return Rate(item, null, first);
        if (json.ValueKind is not JsonValueKind.Object || !variant.IsSubclassOf(typeof(ApiRecord))) return 1;
        if (tag is not null && json.TryGetProperty(tag.Member, out var value))
            return tag.Values.Contains(value.ToText()) ? int.MaxValue : -1;
        var members = ApiRecordConverter.ListMembers(variant).ToLookup(it => json.TryGetProperty(it.Key, out _));
        return members[false].Any(it => it.Value.IsRequired) ? -1 : 1 + members[true].Count();
    }

    private sealed record Case(ConstructorInfo Constructor, Type Type, ApiTagAttribute? Tag);
}
