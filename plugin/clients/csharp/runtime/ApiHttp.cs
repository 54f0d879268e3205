namespace PackageName;

/// <summary>Handlers for an HttpClient of your own, and settings for one call.</summary>
public static class ApiHttp
{
    internal const string Advice = "Give the client an HttpClient whose handler is ApiHttp.CreateHandler().";

    /// <summary>It has none of a caller's handlers, which may add credentials, so it can call any origin.</summary>
    internal static HttpClient Shared => field ??= new(CreateHandler()) { Timeout = Timeout.InfiniteTimeSpan };

    /// <summary>Follows no redirect. .NET's default would pass API keys on, and turn a POST into a GET.</summary>
    public static SocketsHttpHandler CreateHandler() => new()
    {
        AllowAutoRedirect = false,
        UseCookies = false,
        AutomaticDecompression = DecompressionMethods.All,
        PooledConnectionLifetime = TimeSpan.FromMinutes(2),
    };

    /// <summary>A handler that answers HTTP Digest challenges with a login of the form user:password.</summary>
    public static SocketsHttpHandler CreateDigestHandler(string? login)
    {
        var handler = CreateHandler();
        if (login?.Split(':', 2) is [var user, var password]) handler.Credentials = new DigestLogin(user, password);
        return handler;
    }

    /// <summary>A copy of the client with other settings. It is cheap enough to make for one call.</summary>
    /// <param name="client">The client, which stays as it is.</param>
    /// <param name="timeout">How long the server may stay silent.</param>
    /// <param name="headers">Further headers, which replace any of the same name.</param>
    /// <param name="onReply">Is given each reply's status, headers and body. A streamed body is left out.</param>
    public static T With<T>(
        this T client,
        TimeSpan? timeout = null,
        Dictionary<string, string>? headers = null,
        Action<ApiReply>? onReply = null)
        where T : ApiClientBase
    {
        var copy = (T)client.ShallowCopy();
        copy.Timeout = timeout ?? copy.Timeout;
        copy.CallHeaders = [.. copy.CallHeaders, .. (headers ?? []).Select(it => (it.Key, it.Value))];
        copy.OnReply += onReply;
        return copy;
    }

    /// <summary>
    /// Gives a client on the same handlers, with no default headers and no limit on the length of an upload. Once a
    /// handler has followed a redirect the API key is gone, so that is turned off here. No public member leads to it.
    /// </summary>
    internal static HttpClient Adopt(HttpClient http)
    {
        var member = typeof(HttpMessageInvoker).GetField("_handler", BindingFlags.Instance | BindingFlags.NonPublic);
        if (member?.GetValue(http) is not HttpMessageHandler first) return http;
        var last = first;
        while (last is DelegatingHandler { InnerHandler: { } inner }) last = inner;
        try
        {
            if (last is SocketsHttpHandler { AllowAutoRedirect: true } sockets) sockets.AllowAutoRedirect = false;
            if (last is HttpClientHandler { AllowAutoRedirect: true } handler) handler.AllowAutoRedirect = false;
        }
        catch (InvalidOperationException)
        {
            throw new ArgumentException($"The HttpClient is in use, and follows redirects. {Advice}");
        }
        return new(first, disposeHandler: false) { Timeout = Timeout.InfiniteTimeSpan };
    }

    internal static bool SharesOrigin(this Uri left, Uri right) =>
        (left.Scheme, left.IdnHost, left.Port) == (right.Scheme, right.IdnHost, right.Port);

    // A NetworkCredential alone would also answer a Basic challenge, with the password in the clear.
    private sealed class DigestLogin(string user, string password) : ICredentials
    {
        public NetworkCredential? GetCredential(Uri uri, string authType) =>
            authType.Equals("Digest", StringComparison.OrdinalIgnoreCase) ? new(user, password) : null;
    }
}
