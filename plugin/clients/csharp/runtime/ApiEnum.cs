namespace PackageName;

/// <summary>An enum that can also hold a value which the API gains later.</summary>
public interface IApiEnum<TValue>
{
    /// <summary>The value on the wire.</summary>
    TValue Value { get; init; }
}

internal sealed class ApiEnumConverter<TEnum, TValue> : JsonConverter<TEnum>
    where TEnum : struct, IApiEnum<TValue>
{
    public override TEnum Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        new() { Value = JsonSerializer.Deserialize<TValue>(ref reader, options)! };

    public override void Write(Utf8JsonWriter writer, TEnum value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value.Value, options);
}
