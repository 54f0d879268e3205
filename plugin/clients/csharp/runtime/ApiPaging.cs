namespace PackageName;

/// <summary>How a list pages: by page, offset, cursor or link. A path starts at the root of a reply.</summary>
internal sealed record ApiPaging(string Kind, string? Parameter = null)
{
    /// <summary>Leads to the object in the request's body that holds the parameter. Null for the query.</summary>
    public string[]? BodyPath { get; init; }
    public long? First { get; init; }
    public string[] Page { get; init; } = [];
    public string[] Items { get; init; } = [];
    public (string Kind, string[] Path)? End { get; init; }
    public string[]? Total { get; init; }

    /// <summary>Where the next cursor or link is, or the page's own position.</summary>
    public string[]? Position { get; init; }
    public bool IsCounted => Kind is "page" or "offset";
}

/// <summary>How far a list has been read, and what to ask for next.</summary>
internal sealed class ApiPageWalk
{
    private const string Stuck = "The server has more pages, but did not give the next one.";
    private const string NoPage = "The reply holds no page.";
    private const string NoList = "The reply holds no list.";
    private const string NextLinkPattern = """<([^>]*)>[^<]*;\s*rel\s*=\s*(?:"(?:[^"]* )?)?next(?:[ ";,]|$)""";
    private const string UrlPattern = "^https?://|[?]";

    private readonly ApiPaging paging;
    private readonly HashSet<string> followed = [];
    private readonly bool countsAll;
    private long pagesRead;
    private long itemsRead;
    private string? previous;

    public ApiPageWalk(ApiPaging paging, JsonElement given)
    {
        this.paging = paging;
        Position = given.IsAbsent() ? ApiJson.ToElement(paging.First) : given;
        // Where the start is unknown, 1 gives a count that is never too high.
        var skipped = paging.IsCounted ? long.Max((long?)Position.AsNumber() - (paging.First ?? 1) ?? 0, 0) : 0;
        (pagesRead, itemsRead) = paging.Kind == "page" ? (skipped, 0L) : (0L, skipped);
        countsAll = paging.IsCounted ? pagesRead == 0 : Position.ToKey() is "";
        followed.Add(Position.ToKey());
    }

    public JsonElement Position { get; private set; }
    public Uri? Link { get; private set; }
    public bool IsDone { get; private set; }

    /// <summary>Why the walk cannot go on, which a reader must not take for the end.</summary>
    public string? Fault { get; private set; }

    /// <summary>Gives the page's items, and moves on.</summary>
    public JsonElement[] Read(ApiReply reply)
    {
        var list = reply.Json.At(paging.Items);
        if (reply.Json.At(paging.Page).IsAbsent()) return Stop([], NoPage);
        if ((list.IsAbsent() ? [] : list.AsList()) is not { } items) return Stop([], NoList);

        var position = (long?)(Position.AsNumber() ?? reply.Json.At(paging.Position).AsNumber()) ?? 0;
        if (paging.IsCounted && items is not [] && list.ToKey() == previous)
        {
            // Page 1 repeats the page before where the server counts from 1. Otherwise the server has clamped the
            // position, which is the end only if its replies have no better way to tell that.
            if (paging.Kind != "page" || position != 1) return Stop([], paging.End is null ? null : Stuck);
            Position = ApiJson.ToElement(2);
            return [];
        }

        (pagesRead, itemsRead, previous) = (pagesRead + 1, itemsRead + items.Length, list.ToKey());
        var more = HasMore(reply.Json.At(paging.End?.Path));
        var lacksItems = items is [] && countsAll && reply.Json.At(paging.Total).AsNumber() > itemsRead;
        // A server that filters each page after cutting it may give an empty one before the last.
        var canCountOn = items is not [] || (more is true && !lacksItems && paging.Kind == "page");
        var goesOn = more is not false && (paging.IsCounted ? canCountOn : Follow(reply));
        if (paging.IsCounted) Position = ApiJson.ToElement(position + (paging.Kind == "page" ? 1 : items.Length));
        return goesOn ? items : Stop(items, more is true || lacksItems ? Stuck : null);
    }

    /// <summary>Whether more follows, if the reply says. A count that is too low is not to be trusted.</summary>
    private bool? HasMore(JsonElement end) => paging.End?.Kind switch
    {
        "hasNext" => end.AsFlag(),
        "isLast" => !end.AsFlag(),
        "totalPages" when pagesRead < end.AsNumber() => true,
        "totalPages" when pagesRead == end.AsNumber() => false,
        "total" when itemsRead == end.AsNumber() => false,
        _ => null,
    };

    /// <summary>Takes the next cursor or link. One that comes again would lead round in a circle.</summary>
    private bool Follow(ApiReply reply)
    {
        var links = reply.Headers.TryGetValues("Link", out var values) ? string.Join(',', values) : "";
        Position = paging.Position is null
            ? ApiJson.ToElement(Regex.Match(links, NextLinkPattern, RegexOptions.IgnoreCase).Groups[1].Value)
            : reply.Json.At(paging.Position);
        var next = Position.ToKey();
        if (next is "" or "0" || Position.AsFlag() is false) return false;
        var isLink = paging.Kind == "link" && (paging.Parameter is null || Regex.IsMatch(next, UrlPattern));
        Link = isLink ? new(reply.Url, next) : null;
        return Link != reply.Url && followed.Add(Link?.AbsoluteUri ?? next);
    }

    private JsonElement[] Stop(JsonElement[] items, string? fault)
    {
        (IsDone, Fault) = (true, fault);
        return items;
    }
}
