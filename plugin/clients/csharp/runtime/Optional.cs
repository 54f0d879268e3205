namespace PackageName;

internal interface IOptional
{
    bool IsSet { get; }
}

/// <summary>A member that is sent only if it is set, even to null.</summary>
[JsonConverter(typeof(OptionalConverter))]
public readonly record struct Optional<T>(T Value) : IOptional
{
    /// <summary>False where the member is absent.</summary>
    public bool IsSet { get; } = true;

    /// <summary>Sets the member.</summary>
    public static implicit operator Optional<T>(T value) => new(value);

    /// <summary>The value, which is null where the member is absent.</summary>
    public static implicit operator T(Optional<T> optional) => optional.Value;

    /// <inheritdoc/>
    public override string? ToString() => Value?.ToString();
}

internal sealed class OptionalConverter : JsonConverterFactory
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
}
