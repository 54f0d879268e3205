namespace PackageName;

// Redirects, retries and time-outs.
internal sealed partial record ApiRequest
{
    private const int RedirectLimit = 10;
    private const double FirstBackOff = 0.5;
    private const double LongestBackOff = 8;
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(60);

    /// <summary>It has left the origin that the credentials belong to.</summary>
    private bool IsForeign { get; init; }
    private bool IsRedirected { get; init; }
    private string? RandomKey { get; init; }
    private bool CanResendBody => Body?.All(it => it.Length is not null) ?? true;
    private bool IsRepeatable => IsIdempotent || Method == "GET";

    /// <summary>Gives a reply with a status of success, whose body is still to be read.</summary>
    private async Task<HttpResponseMessage> SendAsync(CancellationToken token)
    {
        var request = this with { RandomKey = Guid.NewGuid().ToString() };
        for (var redirects = 0; ; redirects++)
        {
            var response = await request.RetryAsync(token).ConfigureAwait(false);
            if (response.IsSuccessStatusCode || SuccessRedirects.Contains((int)response.StatusCode)) return response;
            using (response)
            {
                request = (redirects < RedirectLimit && !IsForToken ? request.Follow(response) : null)
                    ?? throw ApiProblemException.Read(await BufferAsync(response, token).ConfigureAwait(false));
            }
        }
    }

    private ApiRequest? Follow(HttpResponseMessage response)
    {
        var reply = new ApiReply(response, []);
        if (reply.Location is not { Scheme: "http" or "https" } target) return null;
        var isForeign = IsForeign || !target.SharesOrigin(reply.Url);
        var next = this with { Link = target, IsRedirected = true, IsForeign = isForeign };
        return reply.Status switch
        {
            301 or 302 or 307 or 308 when CanResendBody => next,
            303 => next with { Method = Method == "HEAD" ? "HEAD" : "GET", Body = null },
            _ => null,
        };
    }

    private async Task<HttpResponseMessage> RetryAsync(CancellationToken token)
    {
        var (retries, mayRenew) = (0, true);
        while (true)
        {
            var secrets = await ResolveSecretsAsync(token).ConfigureAwait(false);
            var mayRetry = retries < Client.MaxRetries && CanResendBody;
            var jitter = 1 - (System.Random.Shared.NextDouble() / 4);
            var wait = TimeSpan.FromSeconds(double.Min(FirstBackOff * double.Exp2(retries), LongestBackOff) * jitter);
            try
            {
                var response = await SendOnceAsync(secrets, token).ConfigureAwait(false);
                var status = (int)response.StatusCode;
                if (status == 401 && mayRenew && secrets.Find(it => it.Source is OAuthTokenSource) is { } refused)
                {
                    ((OAuthTokenSource)refused.Source).Forget(refused.Value!);
                    if (!CanResendBody) return response;
                    response.Dispose();
                    mayRenew = false;
                    continue;
                }
                if (response.Headers.RetryAfter is { } at) wait = at.Delta ?? at.Date!.Value - DateTimeOffset.UtcNow;
                var isTransient = status == 429 || (IsRepeatable && status is 408 or 502 or 503 or 504);
                if (!mayRetry || !isTransient || wait > LongestWait) return response;
                response.Dispose();
            }
            catch (HttpRequestException) when (mayRetry && IsRepeatable)
            {
                // The connection failed.
            }
            if (wait > TimeSpan.Zero) await Task.Delay(wait, token).ConfigureAwait(false);
            retries++;
        }
    }

    private async Task<List<Secret>> ResolveSecretsAsync(CancellationToken token)
    {
        List<Secret> resolved = [];
        foreach (var secret in IsForeign ? [] : Secrets)
        {
            // A credential that was read from a file ends in a line break.
            var value = (await secret.Source.GetAsync(Client, token).ConfigureAwait(false))?.TrimEnd('\r', '\n');
            if (value is { Length: > 0 }) resolved.Add(secret with { Value = value });
        }
        return resolved;
    }

    private async Task<HttpResponseMessage> SendOnceAsync(List<Secret> secrets, CancellationToken token)
    {
        using var timer = new ApiTimer(Client.Patience, token);
        var url = secrets.Where(it => it.Place == "query" && !IsRedirected).Aggregate(FindUrl(), AddQuerySecret);
        var message = new HttpRequestMessage(new(Method), url);
        if (Client.Http is { } http)
            (message.Version, message.VersionPolicy) = (http.DefaultRequestVersion, http.DefaultVersionPolicy);
        if (Body is not null)
            message.Content = new ApiBody(Boundary is null ? Body : Append($"--{Boundary}--\r\n").Body!, timer);
        // When a connection closes, .NET itself repeats any request that has no content.
        else if (!IsRepeatable) message.Content = new ByteArrayContent([]);
        foreach (var (name, value) in ListHeaders(secrets))
        {
            var text = Regex.Replace(value, "[^\t -~]+", it => Uri.EscapeDataString(it.Value));
            var isAdded = message.Headers.TryAddWithoutValidation(name, text)
                || (message.Content ??= new ByteArrayContent([])).Headers.TryAddWithoutValidation(name, text);
            if (!isAdded) throw new ArgumentException($"{name} is no name of a header.");
        }

        var sender = IsForeign ? ApiHttp.Shared : Client.Sender;
        var response = await timer
            .LimitAsync(it => sender.SendAsync(message, HttpCompletionOption.ResponseHeadersRead, it))
            .ConfigureAwait(false);
        var answered = response.RequestMessage ?? message;
        if (answered.Method != new HttpMethod(Method) || answered.RequestUri?.SharesOrigin(url) is false)
        {
            response.Dispose();
            throw new InvalidOperationException($"A handler changed the method or the origin. {ApiHttp.Advice}");
        }
        response.RequestMessage = answered;
        return response;
    }

    private static Uri AddQuerySecret(Uri url, Secret secret)
    {
        // A link to the next page may have it already.
        if (ApiEncoding.FindPair(url.Query.TrimStart('?').Split('&'), secret.Name) is not null) return url;
        var pair = ApiEncoding.ToPair(secret.Name, secret.Value!);
        return new($"{url.GetLeftPart(UriPartial.Query)}{(url.Query is "" ? '?' : '&')}{pair}");
    }

    private Dictionary<string, string> ListHeaders(List<Secret> secrets)
    {
        var headers = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        void Set(params IEnumerable<(string Name, string Value)> pairs)
        {
            foreach (var (name, value) in pairs)
            {
                if (!IsForeign || name.ToLowerInvariant() is "accept" or "content-type" or "range")
                    headers[name] = value;
            }
        }

        headers["User-Agent"] = Client.UserAgent;
        if (KeyHeader is not null) Set((KeyHeader, RandomKey!));
        if (!IsForToken && Client.Http is { } http)
            Set(http.DefaultRequestHeaders.NonValidated.Select(it => (it.Key, it.Value.ToString())));
        Set(("Accept", Accepted), ("Content-Type", ContentType ?? ""));
        var cookies = CookiePairs.ToList();
        foreach (var secret in secrets.Where(it => it.Place != "query"))
        {
            var (place, name, prefix, _) = secret;
            var text = prefix + secret.Value;
            if (prefix == "Basic ") text = prefix + Convert.ToBase64String(Encoding.UTF8.GetBytes(secret.Value!));
            if (place == "cookie") cookies.Add($"{name}={text}");
            else if (name.Equals("Cookie", StringComparison.OrdinalIgnoreCase)) cookies.Add(text);
            else Set((name, text));
        }
        if (cookies.Count > 0) Set(("Cookie", string.Join("; ", cookies)));
        if (!IsForToken) Set([.. Client.Headers.Select(it => (it.Key, it.Value)), .. Headers, .. Client.CallHeaders]);
        if (Body is null) headers.Remove("Content-Type");
        return headers;
    }
}
