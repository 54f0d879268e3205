namespace PackageName;

// Reading every page.
internal sealed partial record ApiRequest
{
    public async IAsyncEnumerable<T> ReadPagesAsync<T>(
        ApiPaging paging, [EnumeratorCancellation] CancellationToken token)
    {
        var walk = new ApiPageWalk(paging, FindPosition(paging));
        for (var first = this; !walk.IsDone; first = first.DropIdempotencyKey())
        {
            var request = walk.Link is { } link
                ? first with { Link = link, IsForeign = !link.SharesOrigin(FindUrl()), Method = "GET", Body = null }
                : first.MoveTo(paging, walk.Position);
            var reply = await request.ReadAsync(it => it, token, expectsJson: true).ConfigureAwait(false);
            foreach (var item in walk.Read(reply)) yield return reply.Read<T>(item);
            if (walk.Fault is { } fault) throw new InvalidDataException(fault);
        }
    }

    private JsonElement FindPosition(ApiPaging paging) => paging switch
    {
        { Parameter: null } => default,
        { BodyPath: { } path } => ApiJson.Parse(Body?[0].Bytes).At([.. path, paging.Parameter]),
        _ => ApiJson.ToElement(ApiEncoding.FindPair(QueryPairs, paging.Parameter)),
    };

    private ApiRequest MoveTo(ApiPaging paging, JsonElement position)
    {
        if (paging.Parameter is not { } name || position.IsAbsent()) return this;
        if (paging.BodyPath is null)
            return this with { QueryPairs = ApiEncoding.SetPair(QueryPairs, name, position.ToText()) };
        var root = (Body is null ? null : JsonNode.Parse(Body[0].Bytes)) ?? new JsonObject();
        var owner = paging.BodyPath.Aggregate(root, (node, step) => node[step] ??= new JsonObject());
        owner[name] = JsonNode.Parse(position.GetRawText());
        return Json(root, ContentType!);
    }

    // With the caller's key again, the server would repeat the first page.
    private ApiRequest DropIdempotencyKey() => this with { Headers = [.. Headers.Where(it => it.Name != KeyHeader)] };
}
