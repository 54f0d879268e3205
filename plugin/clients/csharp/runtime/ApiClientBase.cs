namespace PackageName;

/// <summary>The settings that every call follows.</summary>
public abstract class ApiClientBase
{
    private protected ApiClientBase(HttpClient? http, string baseUrl, string userAgent, string? tokenUrl = null)
    {
        (Http, DefaultBaseUrl, UserAgent, TokenUrl) = (http, baseUrl, userAgent, tokenUrl);
        Sender = http is null ? ApiHttp.Shared : ApiHttp.Adopt(http);
    }

    /// <summary>The server. The default is the HttpClient's BaseAddress, or else the spec's.</summary>
    public string? BaseUrl { get; set; }

    /// <summary>How long the server may stay silent. The default is the HttpClient's, or else 30 seconds.</summary>
    public TimeSpan? Timeout { get; set; }

    /// <summary>How often a request is sent again, where that is safe.</summary>
    public int MaxRetries { get; set; } = 2;

    /// <summary>Further headers for every call.</summary>
    public Dictionary<string, string> Headers { get; } = new(StringComparer.OrdinalIgnoreCase);

    internal HttpClient? Http { get; }
    internal HttpClient Sender { get; }
    internal string DefaultBaseUrl { get; }
    internal string UserAgent { get; }
    internal string? TokenUrl { get; }
    internal (string Name, string Value)[] CallHeaders { get; set; } = [];
    internal Action<ApiReply>? OnReply { get; set; }
    internal TimeSpan Patience => Timeout ?? Http?.Timeout ?? TimeSpan.FromSeconds(30);

    internal string FindBaseUrl(string? ownServer = null) =>
        (BaseUrl is { Length: > 0 } ? BaseUrl : Http?.BaseAddress?.AbsoluteUri ?? ownServer ?? DefaultBaseUrl)
        .TrimEnd('/');

    internal ApiClientBase ShallowCopy() => (ApiClientBase)MemberwiseClone();

    private protected ApiRequest NewRequest(string method, string path, string? server = null) =>
        new(this, method, FindBaseUrl(server), path);
}
