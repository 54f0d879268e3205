/** The C# that reads all pages, as `model/paging/next-page.ts` does. */
import { NEXT_LINK_PATTERN, URL_PATTERN } from '../../../model/paging/next-page';
import { STUCK_PAGING } from '../../printing/text';
import { quote } from '../syntax';

export const PAGING_TYPE = `/// <summary>Where a list keeps its items and its end. Each path starts at the root of a reply.</summary>
internal sealed record ApiPaging
{
    public required string[] Items { get; init; }
    public (string Kind, string[] Path)? End { get; init; }
    /// <summary>Where the next cursor or link is, or this page's own position.</summary>
    public string[]? Position { get; init; }
    public string? Parameter { get; init; }
    public long? First { get; init; }
    public bool IsOffset { get; init; }
    /// <summary>The credentials in the query, which a link may lack.</summary>
    public string[] Keys { get; init; } = [];

    public static InvalidDataException Stuck() => new(${quote(STUCK_PAGING)});

    /// <summary>Whether more follows, if the reply says.</summary>
    public bool? HasMore(JsonElement body, long pages, long items)
    {
        if (End is not var (kind, path)) return null;
        var value = body.At(path);
        if (value.ValueKind is JsonValueKind.True or JsonValueKind.False)
            return value.GetBoolean() == (kind == "hasNext");
        if (kind == "totalPages" && long.TryParse(value.AsText(), out var total) && pages < total) return true;
        return value.AsText() == $"{(kind == "total" ? items : pages)}" ? false : null;
    }
}`;

const printReader = (name: string): string => `internal static async IAsyncEnumerable<T> ${name}<T>(
    this HttpClient http, ApiRequest request, ApiPaging paging,
    [EnumeratorCancellation] CancellationToken cancellationToken)`;

const YIELD_ITEMS = 'foreach (var item in page.Items) yield return item.Deserialize<T>(ApiJson.Options)!;';
const READ_PAGE =
  'var page = await http.ReadPageAsync(request, paging, cancellationToken).ConfigureAwait(false);';

/** Members of `ApiHttp`. */
export const PAGING_MEMBERS = [
  `${printReader('ReadCountedPagesAsync')}
{
    var given = request.GetPair(paging.Parameter!);
    var position = given is null ? paging.First : long.Parse(given, CultureInfo.InvariantCulture);
    var skipped = long.Max((position ?? 0) - (paging.First ?? 1), 0);
    var (pages, count, previous) = (paging.IsOffset ? 0 : skipped, paging.IsOffset ? skipped : 0, "");
    while (true)
    {
        if (position is not null) request = request.WithPair(paging.Parameter!, $"{position}");
        ${READ_PAGE}
        var own = paging.Position is { } path ? page.Body.At(path).AsText() : null;
        position ??= long.Parse(own ?? "0", CultureInfo.InvariantCulture);
        var text = string.Join(',', page.Items);
        if (page.Items is not [] && text == previous)
        {
            // Page 1 repeats the first where the server counts from 1. Any other repeat is a clamped position.
            if (!paging.IsOffset && position++ == 1) continue;
            if (paging.End is null) yield break;
            throw ApiPaging.Stuck();
        }
        ${YIELD_ITEMS}
        (pages, count, previous) = (pages + 1, count + page.Items.Length, text);
        if (!(paging.HasMore(page.Body, pages, count) ?? page.Items is not [])) yield break;
        if (paging.IsOffset && page.Items is []) throw ApiPaging.Stuck();
        position += paging.IsOffset ? page.Items.Length : 1;
    }
}`,
  `${printReader('ReadCursorPagesAsync')}
{
    for (long pages = 1, count = 0; ; pages++)
    {
        ${READ_PAGE}
        ${YIELD_ITEMS}
        var more = paging.HasMore(page.Body, pages, count += page.Items.Length);
        var next = page.Body.At(paging.Position!).AsText();
        if (more is false) yield break;
        if (next is null or "0" || next == request.GetPair(paging.Parameter!))
        {
            if (more is null) yield break;
            throw ApiPaging.Stuck();
        }
        request = request.WithPair(paging.Parameter!, next);
    }
}`,
  `${printReader('ReadLinkedPagesAsync')}
{
    var (first, previous) = (request, "");
    for (long pages = 1, count = 0; ; pages++)
    {
        ${READ_PAGE}
        ${YIELD_ITEMS}
        var more = paging.HasMore(page.Body, pages, count += page.Items.Length);
        var next = paging.Position is { } path
            ? page.Body.At(path).AsText()
            : Regex.Match(page.Links, @"(?i)${NEXT_LINK_PATTERN.replaceAll('"', '""')}").Groups[1].Value;
        if (more is false) yield break;
        if (next is null or "" or "0" || next == previous || next == page.Uri.AbsoluteUri)
        {
            if (more is null) yield break;
            throw ApiPaging.Stuck();
        }
        previous = next;
        if (paging.Parameter is { } name && !Regex.IsMatch(next, ${quote(URL_PATTERN)}))
        {
            request = first.WithPair(name, next);
            continue;
        }
        request = first.MoveTo(new(page.Uri, next)) with { Method = "GET", Body = null };
        foreach (var key in request.IsForeign ? [] : paging.Keys)
        {
            if (request.GetPair(key) is null && first.GetPair(key) is { } value)
                request = request.WithPair(key, value);
        }
    }
}`,
  `private static async Task<(JsonElement Body, JsonElement[] Items, Uri Uri, string Links)> ReadPageAsync(
    this HttpClient http, ApiRequest request, ApiPaging paging, CancellationToken cancellationToken)
{
    using var response = await http.ExchangeAsync(request, cancellationToken).ConfigureAwait(false);
    var bytes = await http.ReadBodyAsync(response, cancellationToken).ConfigureAwait(false);
    var body = bytes is [] ? default : JsonSerializer.Deserialize<JsonElement>(new MemoryStream(bytes));
    var list = body.At(paging.Items);
    var items = list.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null
        ? []
        : list.AsList() ?? throw new InvalidDataException("The reply holds no list.");
    var links = response.Headers.TryGetValues("Link", out var values) ? string.Join(',', values) : "";
    return (body, items, response.RequestMessage!.RequestUri!, links);
}`,
  `private static string? GetPair(this ApiRequest request, string name) => request.Query
    .Select(pair => pair.Split('=', 2))
    .Where(pair => Uri.UnescapeDataString(pair[0]) == name)
    .Select(pair => Uri.UnescapeDataString(pair[^1]))
    .FirstOrDefault();`,
  `private static ApiRequest WithPair(this ApiRequest request, string name, string value)
{
    var start = $"{Uri.EscapeDataString(name)}=";
    var others = request.Query.Where(pair => !pair.StartsWith(start, StringComparison.Ordinal));
    return request with { Query = [.. others, start + Uri.EscapeDataString(value)] };
}`,
];
