namespace PackageName;

/// <summary>
/// An object of the API. One that was read remembers its nulls, the spelling of its values and the members that the
/// spec lacks, so that it is sent back as it arrived, but for what a with expression has changed.
/// </summary>
public abstract record ApiRecord
{
    /// <summary>By a member's name, the value that it was read as and its JSON. An absent member has no JSON.</summary>
    internal Dictionary<string, (object? Value, JsonElement Json)>? arrived;

    /// <summary>Only a derived record's own properties count.</summary>
    public virtual bool Equals(ApiRecord? other) => EqualityContract == other?.EqualityContract;

    /// <inheritdoc/>
    public override int GetHashCode() => 0;
}

internal sealed class ApiRecordConverter : JsonConverter<ApiRecord>
{
    private const string Additional = "AdditionalProperties";
    private static readonly ConditionalWeakTable<Type, Dictionary<string, Member>> Members = [];

    /// <summary>By their names on the wire. AdditionalProperties is not among them.</summary>
    public static Dictionary<string, Member> ListMembers(Type type) => Members.GetValue(type, _ => type.GetProperties()
        .Where(it => it.Name != Additional).Select(it => new Member(it)).ToDictionary(it => it.Name));

    public override bool CanConvert(Type type) => type.IsSubclassOf(typeof(ApiRecord));

    public override ApiRecord? Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
    {
        if (reader.TokenType is not JsonTokenType.StartObject) throw new JsonException();
        var (record, members) = ((ApiRecord)Activator.CreateInstance(type)!, ListMembers(type));
        var arrived = members.Where(it => it.Value.IsRequired)
            .ToDictionary(it => it.Key, it => (it.Value.Property.GetValue(record), default(JsonElement)));
        var (additional, others) = (type.GetProperty(Additional), new Dictionary<string, object?>());
        while (reader.Read() && reader.TokenType is JsonTokenType.PropertyName)
        {
            var name = reader.GetString()!;
            reader.Read();
            if (!members.TryGetValue(name, out var member))
            {
                if (additional is null) arrived[name] = (null, JsonElement.ParseValue(ref reader));
                else others[name] = JsonElement.ParseValue(ref reader);
            }
            else if (!member.IsUnpaged(ref reader))
            {
                var start = reader;
                // An int cannot hold null, so it keeps its default.
                if (reader.TokenType is not JsonTokenType.Null || !member.IsRequired)
                    member.Property.SetValue(record, ReadMember(ref reader, name, member.Property.PropertyType, options));
                var value = member.Property.GetValue(record);
                if (MayBeRespelled(start.TokenType, value)) arrived[name] = (value, JsonElement.ParseValue(ref start));
                else arrived.Remove(name);
            }
        }
        if (others.Count > 0) additional!.SetValue(record, others);
        record.arrived = arrived;
        return record;
    }

    public override void Write(Utf8JsonWriter writer, ApiRecord record, JsonSerializerOptions options)
    {
        void WriteMember(string name, object? value)
        {
            if (value is JsonElement { ValueKind: JsonValueKind.Undefined }) return;
            writer.WritePropertyName(name);
            JsonSerializer.Serialize(writer, value, value?.GetType() ?? typeof(object), options);
        }

        var (members, arrived) = (ListMembers(record.GetType()), record.arrived ?? []);
        writer.WriteStartObject();
        foreach (var (name, member) in members)
        {
            var value = member.Property.GetValue(record);
            if (arrived.TryGetValue(name, out var read) && Equals(value, read.Value)) WriteMember(name, read.Json);
            else if (member.SendsNull || value is not (null or IOptional { IsSet: false })) WriteMember(name, value);
        }
        foreach (var (name, read) in arrived.Where(it => !members.ContainsKey(it.Key))) WriteMember(name, read.Json);
        var others = (Dictionary<string, object?>?)record.GetType().GetProperty(Additional)?.GetValue(record);
        foreach (var (name, value) in others ?? []) WriteMember(name, value);
        writer.WriteEndObject();
    }

    /// <summary>Whether writing the value may give other JSON than it came from. An object remembers its own.</summary>
    private static bool MayBeRespelled(JsonTokenType token, object? value) => token switch
    {
        JsonTokenType.String => value is not string,
        JsonTokenType.Number => value is double or IOptional,
        JsonTokenType.StartArray => value is System.Collections.IList and [System.ValueType, ..],
        _ => token is JsonTokenType.Null,
    };

    private static object? ReadMember(ref Utf8JsonReader reader, string name, Type type, JsonSerializerOptions options)
    {
        try
        {
            return JsonSerializer.Deserialize(ref reader, type, options);
        }
        catch (JsonException error)
        {
            throw new JsonException($"{name}: {error.Message.Split(" Path: ")[0]}", error.InnerException);
        }
    }

    public sealed record Member(System.Reflection.PropertyInfo Property)
    {
        public string Name { get; } = Property.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name
            ?? JsonNamingPolicy.CamelCase.ConvertName(Property.Name);
        public bool IsRequired { get; } = Property.IsDefined(typeof(RequiredMemberAttribute));
        public bool SendsNull { get; } =
            Property.GetCustomAttribute<JsonIgnoreAttribute>()?.Condition is JsonIgnoreCondition.Never;

        /// <summary>Spring writes an unpaged Pageable as the string INSTANCE.</summary>
        public bool IsUnpaged(ref Utf8JsonReader reader) =>
            reader.TokenType is JsonTokenType.String && reader.ValueTextEquals("INSTANCE")
            && (Property.PropertyType.IsAssignableTo(typeof(IOptional))
                ? Property.PropertyType.GenericTypeArguments[0]
                : Property.PropertyType).IsSubclassOf(typeof(ApiRecord));
    }
}
