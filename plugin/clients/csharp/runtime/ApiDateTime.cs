namespace PackageName;

/// <summary>A date-time as the server writes it, which may be with no offset, in a pattern or as a number.</summary>
[JsonConverter(typeof(Converter))]
public readonly partial record struct ApiDateTime(string Text) : IComparable<ApiDateTime>, IFormattable
{
    private const string Clock = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF";

    /// <summary>Whether Text is JSON, such as a number, and not a string's content.</summary>
    private bool IsJson { get; init; }

    /// <summary>The server's way to write a time, if the client was generated with one.</summary>
    private static string? Pattern
    {
        get
        {
            string? pattern = null;
            FindPattern(ref pattern);
            return pattern;
        }
    }

    /// <summary>Takes the text as it is.</summary>
    public static implicit operator ApiDateTime(string text) => new(text);

    /// <summary>Writes the time as the server does. If that is with no offset, the clock time stays as it is.</summary>
    public static implicit operator ApiDateTime(DateTimeOffset time) =>
        new(Pattern is null ? ToRfc3339(time) : time.ToString(Pattern, CultureInfo.InvariantCulture));

    /// <summary>Writes the time as the server does. One of an unspecified kind gets no offset.</summary>
    public static implicit operator ApiDateTime(System.DateTime time) =>
        new(time.ToString(Pattern ?? $"{Clock}K", CultureInfo.InvariantCulture));

    /// <summary>Throws FormatException if the text has no offset.</summary>
    public static implicit operator DateTimeOffset(ApiDateTime time) => time.ToDateTimeOffset();

    /// <summary>Throws FormatException if the text has no offset.</summary>
    public DateTimeOffset ToDateTimeOffset() => TryGetDateTimeOffset(out var time)
        ? time
        : throw new FormatException($"{Text} has no offset. Use ToDateTime for its clock time.");

    /// <summary>False if the text has no offset.</summary>
    public bool TryGetDateTimeOffset(out DateTimeOffset time)
    {
        time = default;
        return Regex.IsMatch(Text ?? "", @":[0-9.]+ ?([Zz]|[+-][0-9]{2}(:?[0-9]{2})?)(\[.*\])?$")
            && DateTimeOffset.TryParse(Text!.Split('[')[0], CultureInfo.InvariantCulture, out time);
    }

    /// <summary>The clock time as it is written, of an unspecified kind. Throws FormatException for a number.</summary>
    public System.DateTime ToDateTime() =>
        ReadClock() ?? throw new FormatException($"{Text} is no date-time that .NET can read.");

    /// <summary>Compares the moments where both have an offset, and otherwise the clock times or the numbers.</summary>
    public int CompareTo(ApiDateTime other) =>
        TryGetDateTimeOffset(out var left) && other.TryGetDateTimeOffset(out var right) ? left.CompareTo(right)
        : IsJson && other.IsJson ? ApiNumber.Parse(Text).CompareTo(ApiNumber.Parse(other.Text))
        : ToDateTime().CompareTo(other.ToDateTime());

    /// <inheritdoc/>
    public override string ToString() => Text;

    /// <summary>Formats it as a DateTimeOffset does, or as a DateTime if it has no offset.</summary>
    public string ToString(string? format, IFormatProvider? formatProvider = null) => format is null ? Text
        : TryGetDateTimeOffset(out var time) ? time.ToString(format, formatProvider)
        : ToDateTime().ToString(format, formatProvider);

    internal static bool CanRead(JsonElement json) => new ApiDateTime(json.ToText()).ReadClock() is not null;

    internal static string ToRfc3339(DateTimeOffset time) =>
        time.ToString(Clock + (time.Offset == TimeSpan.Zero ? "'Z'" : "zzz"), CultureInfo.InvariantCulture);

    static partial void FindPattern(ref string? pattern);

    private System.DateTime? ReadClock()
    {
        if (TryGetDateTimeOffset(out var time)) return time.DateTime;
        var culture = CultureInfo.InvariantCulture;
        if (System.DateTime.TryParseExact(Text, Pattern ?? Clock, culture, default, out var clock)) return clock;
        // Only where the year comes first is the order of the month and the day certain.
        var startsWithYear = Regex.IsMatch(Text, "^[0-9]{4}[-/年]");
        return startsWithYear && System.DateTime.TryParse(Text, culture, out clock) ? clock : null;
    }

    internal sealed class Converter : JsonConverter<ApiDateTime>
    {
        public override ApiDateTime Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
        {
            var json = JsonElement.ParseValue(ref reader);
            return new(json.ToText()) { IsJson = json.ValueKind is not JsonValueKind.String };
        }

        public override void Write(Utf8JsonWriter writer, ApiDateTime value, JsonSerializerOptions options)
        {
            if (value.IsJson) JsonElement.Parse(value.Text).WriteTo(writer);
            else writer.WriteStringValue(value.Text);
        }
    }
}
