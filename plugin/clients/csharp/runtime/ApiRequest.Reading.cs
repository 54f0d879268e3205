namespace PackageName;

// The ways to read a reply.
internal sealed partial record ApiRequest
{
    public Task<ApiReply> ReadReplyAsync(CancellationToken token) => ReadAsync(it => it, token);

    public Task<byte[]> ReadBytesAsync(CancellationToken token) => ReadAsync(it => it.Body, token);

    public Task<string> ReadTextAsync(CancellationToken token) => ReadAsync(it => it.Text, token);

    public Task<string> ReadLocationAsync(CancellationToken token) =>
        ReadAsync(it => it.Location?.AbsoluteUri ?? "", token);

    public Task<T> ReadJsonAsync<T>(CancellationToken token) =>
        ReadAsync(it => it.ReadBody<T>(), token, expectsJson: true);

    public async Task<System.IO.Stream> OpenFileAsync(CancellationToken token) =>
        (await OpenAsync(Client.Patience, token).ConfigureAwait(false)).Body;

    public async IAsyncEnumerable<T> ReadLinesAsync<T>([EnumeratorCancellation] CancellationToken token)
    {
        var (reply, body) = await OpenAsync(Timeout.InfiniteTimeSpan, token).ConfigureAwait(false);
        using var reader = new StreamReader(body);
        while (await reader.ReadLineAsync(token).ConfigureAwait(false) is { } line)
        {
            if (line.Trim('\u001e', ' ', '\t') is not "" and var json) yield return reply.Read<T>(json);
        }
    }

    public IAsyncEnumerable<SseItem<string>> ReadTextEventsAsync(CancellationToken token) =>
        ReadEventsAsync((_, data) => data, token);

    public IAsyncEnumerable<SseItem<T>> ReadEventsAsync<T>(CancellationToken token) =>
        ReadEventsAsync((reply, data) => reply.Read<T>(data), token);

    private async IAsyncEnumerable<SseItem<T>> ReadEventsAsync<T>(
        Func<ApiReply, string, T> read, [EnumeratorCancellation] CancellationToken token)
    {
        var (reply, body) = await OpenAsync(Timeout.InfiniteTimeSpan, token).ConfigureAwait(false);
        await using var closing = body.ConfigureAwait(false);
        if (reply.IsJson) throw new InvalidDataException("The server sent JSON, not a stream of events.");
        var parser = SseParser.Create(body);
        await foreach (var item in parser.EnumerateAsync(token).ConfigureAwait(false))
        {
            if (item.Data is "[DONE]") yield break;
            if (item.Data is "" || item.EventType is "ping" or "heartbeat" or "keepalive") continue;
            yield return new(read(reply, item.Data), item.EventType) { EventId = parser.LastEventId };
        }
    }

    private async Task<T> ReadAsync<T>(Func<ApiReply, T> read, CancellationToken token, bool expectsJson = false)
    {
        using var response = await SendAsync(token).ConfigureAwait(false);
        var reply = await BufferAsync(response, token).ConfigureAwait(false);
        if (expectsJson || reply.IsJson) Rule?.Check(reply);
        return read(reply);
    }

    private async Task<(ApiReply Head, System.IO.Stream Body)> OpenAsync(TimeSpan patience, CancellationToken token)
    {
        var response = await SendAsync(token).ConfigureAwait(false);
        var head = new ApiReply(response, []);
        if (response.IsSuccessStatusCode && (Rule is null || !head.IsJson))
        {
            Client.OnReply?.Invoke(head);
            var body = await response.Content.ReadAsStreamAsync(token).ConfigureAwait(false);
            return (head, new ApiReplyStream(body, patience, token));
        }
        using (response)
        {
            // JSON in place of a file or a stream may report a failure.
            var reply = await BufferAsync(response, token).ConfigureAwait(false);
            Rule?.Check(reply);
            return (reply, new MemoryStream(reply.Body));
        }
    }

    private async Task<ApiReply> BufferAsync(HttpResponseMessage response, CancellationToken token)
    {
        using var bytes = new MemoryStream();
        if (!SuccessRedirects.Contains((int)response.StatusCode))
        {
            var content = await response.Content.ReadAsStreamAsync(token).ConfigureAwait(false);
            using var body = new ApiReplyStream(content, Client.Patience, token);
            await body.CopyToAsync(bytes, token).ConfigureAwait(false);
        }
        var reply = new ApiReply(response, bytes.ToArray());
        if (!IsForToken) Client.OnReply?.Invoke(reply);
        return reply;
    }
}
