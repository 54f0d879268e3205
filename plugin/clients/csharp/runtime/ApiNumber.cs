namespace PackageName;

/// <summary>A number with every digit and its scale. In arithmetic it is a decimal, if a decimal can hold it.</summary>
[JsonConverter(typeof(Converter))]
public readonly record struct ApiNumber : IComparable<ApiNumber>, IFormattable
{
    private static readonly Regex Syntax = new(@"^(-?)(0|[1-9][0-9]*)(?:\.([0-9]+))?(?:[eE]([+-]?[0-9]{1,9}))?\z");

    private ApiNumber(string text) => Text = text;

    /// <summary>The number as JSON writes it.</summary>
    public string Text => field ?? "0";

    /// <summary>The same for equal numbers: 1990 and 1.99e3 both have the digits 199 and the exponent 4.</summary>
    private (int Sign, long Exponent, string Digits) Key
    {
        get
        {
            var parts = Syntax.Match(Text).Groups;
            var digits = (parts[2].Value + parts[3].Value).TrimStart('0');
            var shift = parts[4].Success ? long.Parse(parts[4].Value, CultureInfo.InvariantCulture) : 0;
            if (digits is "") return (0, 0, "");
            return (parts[1].Length > 0 ? -1 : 1, shift + digits.Length - parts[3].Length, digits.TrimEnd('0'));
        }
    }

    /// <summary>Reads a number of any length, in JSON's syntax.</summary>
    public static ApiNumber Parse(string text) =>
        Syntax.IsMatch(text) ? new(text) : throw new FormatException($"{text} is no number.");

    /// <summary>Keeps every digit.</summary>
    public static implicit operator ApiNumber(long value) => new(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>Keeps every digit, and the scale.</summary>
    public static implicit operator ApiNumber(decimal value) => new(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>Takes the shortest digits that give the same double.</summary>
    public static implicit operator ApiNumber(double value) => Parse(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>Throws OverflowException if a decimal cannot hold every digit.</summary>
    public static implicit operator decimal(ApiNumber number) => number.TryGetDecimal(out var value)
        ? value
        : throw new OverflowException($"A decimal cannot hold {number.Text}.");

    /// <summary>The nearest double.</summary>
    public double ToDouble() => double.Parse(Text, CultureInfo.InvariantCulture);

    /// <summary>False if a decimal cannot hold every digit.</summary>
    public bool TryGetDecimal(out decimal value) =>
        decimal.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && Equals((ApiNumber)value);

    /// <summary>Compares by value, so 19.90 equals 19.9.</summary>
    public bool Equals(ApiNumber other) => Key == other.Key;

    /// <inheritdoc/>
    public override int GetHashCode() => Key.GetHashCode();

    /// <inheritdoc/>
    public int CompareTo(ApiNumber other)
    {
        var (left, right) = (Key, other.Key);
        if (left.Sign != right.Sign) return left.Sign - right.Sign;
        if (left.Exponent != right.Exponent) return left.Sign * left.Exponent.CompareTo(right.Exponent);
        return left.Sign * string.CompareOrdinal(left.Digits, right.Digits);
    }

    /// <inheritdoc/>
    public override string ToString() => Text;

    /// <summary>Formats it as a decimal does.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) => format is null ? Text
        : TryGetDecimal(out var value) ? value.ToString(format, formatProvider)
        : ToDouble().ToString(format, formatProvider);

    internal sealed class Converter : JsonConverter<ApiNumber>
    {
        public override ApiNumber Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            JsonElement.ParseValue(ref reader).AsText() is { } text && Syntax.IsMatch(text)
                ? new(text)
                : throw new JsonException();

        public override void Write(Utf8JsonWriter writer, ApiNumber value, JsonSerializerOptions options) =>
            JsonElement.Parse(value.Text).WriteTo(writer);
    }
}
