// Uses the client as a team would. `wire/production.ts` chooses a task by the first argument, and plays the server.
#:project ../ProductionApi.csproj
#:property PublishAot=false
using System.IO.Pipelines;
using ProductionApi;

var baseUrl = Environment.GetEnvironmentVariable("API_BASE_URL");
var argument = args.ElementAtOrDefault(1) ?? "";
var client = new ProductionClient { BaseUrl = baseUrl, Timeout = TimeSpan.FromMinutes(10) };
var oauth = new OAuthTokenSource("my id", "s:e/cret")
{
    Scopes = ["read", "write"],
    Parameters = { ["audience"] = "orders" },
};

try
{
    switch (args[0])
    {
        case "settings":
            var count = 0;
            var own = new ProductionClient(new HttpClient(new Interceptor()))
            {
                BaseUrl = baseUrl,
                BearerToken = new(() => $"t{++count}"),
                Headers = { ["X-Team"] = "a", ["X-Trace"] = "client" },
            };
            await own
                .With(
                    headers: new() { ["x-trace"] = "call" },
                    onReply: it => Print(it.Status, it.Headers.GetValues("X-Request-Id").Single(), it.Text))
                .GetOrderAsync(1);
            await own.GetOrderAsync(1);
            break;
        case "timeout":
            await client.With(timeout: TimeSpan.FromSeconds(1)).GetOrderAsync(1);
            break;
        case "cancel":
            await client.GetOrderAsync(1, new CancellationTokenSource(1000).Token);
            break;
        case "no-retries":
            client.MaxRetries = 0;
            await client.GetOrderAsync(1);
            break;
        case "oauth":
            (client.BearerToken, client.Headers["X-Team"]) = (oauth, "a");
            await client.GetOrderAsync(1);
            await client.GetOrderAsync(1);
            break;
        case "oauth-at-once":
            client.BearerToken = oauth;
            await Task.WhenAll(Enumerable.Range(1, 4).Select(id => client.GetOrderAsync(id)));
            break;
        case "file-name":
            await client.GetFileAsync(argument);
            break;
        case "download":
            await using (var file = await client.GetFileStreamAsync("a.bin"))
                await file.CopyToAsync(Console.OpenStandardOutput());
            break;
        case "upload":
            await client.UploadFileAsync(ApiFile.FromPath(argument));
            break;
        case "upload-stream":
            // A file's own stream could seek, and so be sent again.
            await client.PutFileAsync("a.bin", PipeReader.Create(File.OpenRead(argument)).AsStream());
            break;
        case "round-trip":
            for (var left = int.Parse(argument); left > 0; left--)
                await client.SaveOrderAsync(1, (await client.GetOrderAsync(1)).Data! with { });
            break;
        case "problem":
            try
            {
                await client.GetOrderAsync(1);
            }
            catch (ApiProblemException it)
            {
                var id = it.Headers!.GetValues("X-Request-Id").Single();
                Print(it.Status, it.Code, it.Title, it.Type, it.Instance, id, it.Body);
            }
            break;
        default:
            throw new ArgumentException($"There is no task {args[0]}.");
    }
}
catch (Exception error)
{
    Console.Error.WriteLine(error.Message);
    Environment.ExitCode = 1;
}

static void Print(params object?[] lines) => Console.WriteLine(string.Join('\n', lines));

internal sealed class Interceptor() : DelegatingHandler(ApiHttp.CreateHandler())
{
    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token)
    {
        request.Headers.Add("X-Intercepted", "yes");
        return base.SendAsync(request, token);
    }
}
