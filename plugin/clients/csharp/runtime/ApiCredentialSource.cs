namespace PackageName;

/// <summary>A credential: a string, or a function that is asked for each request. An empty value is not sent.</summary>
public class ApiCredentialSource
{
    private readonly Func<CancellationToken, Task<string?>> provide;

    /// <summary>Asks the function for each request.</summary>
    public ApiCredentialSource(Func<string?> provide) => this.provide = _ => Task.FromResult(provide());

    /// <summary>Awaits the function for each request.</summary>
    public ApiCredentialSource(Func<CancellationToken, Task<string>> provide) =>
        this.provide = async token => await provide(token).ConfigureAwait(false);

    /// <summary>A value that never changes.</summary>
    public static implicit operator ApiCredentialSource?(string? value) => value is null ? null : new(() => value);

    internal virtual Task<string?> GetAsync(ApiClientBase client, CancellationToken token) => provide(token);
}

/// <summary>Gets a bearer token with OAuth 2.0 client credentials, and renews it. Clients may share one.</summary>
public sealed class OAuthTokenSource(string clientId, string clientSecret) : ApiCredentialSource(() => null)
{
    private readonly object gate = new();
    private Task<Grant>? grant;

    /// <summary>The default is the spec's. It may be relative to the base URL.</summary>
    public string? TokenUrl { get; init; }

    /// <summary>The scopes to ask for.</summary>
    public IReadOnlyList<string> Scopes { get; init; } = [];

    /// <summary>Further form parameters, such as audience.</summary>
    public Dictionary<string, string> Parameters { get; init; } = [];

    internal override async Task<string?> GetAsync(ApiClientBase client, CancellationToken token)
    {
        Task<Grant> current;
        lock (gate)
        {
            var isStale = grant is null
                || (grant.IsCompleted && (!grant.IsCompletedSuccessfully || grant.Result.RenewAt <= Seconds));
            current = grant = isStale ? FetchAsync(client) : grant!;
        }
        // Other calls may wait for the same token, so cancelling ends only this wait.
        return (await current.WaitAsync(token).ConfigureAwait(false)).Token;
    }

    /// <summary>Drops a token that the server has refused, unless another call has replaced it already.</summary>
    internal void Forget(string token)
    {
        lock (gate)
        {
            if (grant is { IsCompletedSuccessfully: true } && grant.Result.Token == token) grant = null;
        }
    }

    private static double Seconds => DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() / 1000.0;

    private async Task<Grant> FetchAsync(ApiClientBase client)
    {
        var url = TokenUrl ?? client.TokenUrl
            ?? throw new InvalidOperationException("The spec has no token URL. Set OAuthTokenSource.TokenUrl.");
        var request = new ApiRequest(client, "POST", "", "")
        {
            Link = new(new($"{client.FindBaseUrl()}/"), url),
            IsForToken = true,
        };
        var asked = Seconds;
        var reply = await request
            .Basic($"{WebUtility.UrlEncode(clientId)}:{WebUtility.UrlEncode(clientSecret)}")
            .Form()
            .Field("grant_type", "client_credentials")
            .Field("scope", Scopes.Count > 0 ? string.Join(' ', Scopes) : null)
            .Field("", Parameters)
            .ReadReplyAsync(CancellationToken.None).ConfigureAwait(false);
        var life = reply.Json.At("expires_in").AsNumber() ?? double.PositiveInfinity;
        return reply.Json.At("access_token").AsText() is { } token
            ? new(token, asked + life - double.Min(30, life / 2))
            : throw ApiProblemException.Read(reply, "The reply holds no access token.");
    }

    private sealed record Grant(string Token, double RenewAt);
}
