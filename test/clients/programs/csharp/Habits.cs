// What only a C# caller can do, on the client of production.yaml. `csharp/programs.test.ts` chooses a task.
#:project ../ProductionApi.csproj
#:property PublishAot=false
using System.Globalization;
using System.Text.Json;
using ProductionApi;

var baseUrl = new Uri(Environment.GetEnvironmentVariable("API_BASE_URL") ?? "http://127.0.0.1");
CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "\u2212" } };

switch (args[0])
{
    case "default-handler":
        await Call(new HttpClient());
        break;
    case "used-handler":
        var used = new HttpClient();
        await used.GetAsync(new Uri(baseUrl, "/before"));
        await Call(used);
        break;
    case "hidden-handler":
        await Call(new HttpClient(new Forwarder()));
        break;
    case "oauth":
        await Call(new HttpClient(), new OAuthTokenSource("id", "secret"));
        break;
    case "slow-upload":
        var http = new HttpClient { BaseAddress = baseUrl, Timeout = TimeSpan.FromSeconds(int.Parse(args[1])) };
        var pipe = new System.IO.Pipelines.Pipe();
        var upload = new ProductionClient(http).PutFileAsync("a", pipe.Reader.AsStream());
        await pipe.Writer.WriteAsync("start"u8.ToArray());
        await Task.Delay(http.Timeout + TimeSpan.FromSeconds(1));
        await pipe.Writer.WriteAsync("end"u8.ToArray());
        await pipe.Writer.CompleteAsync();
        await upload;
        break;
    case "numbers":
        foreach (var amount in args[1..].Select(it => Read($$"""{"amount":{{it}}}""").Amount!.Value))
            Console.WriteLine($"{ApiJson.ToJson(amount)} {Try(() => ApiJson.ToJson((ApiNumber)(amount + 0)))}");
        break;
    case "arithmetic":
        Line[] lines = [new() { Price = 19.90m }, new() { Price = 0.1 }, new() { Price = -3 }, new() { Price = 2e1 }];
        Console.WriteLine(ApiJson.ToJson(lines.Select(it => it.Price).Order()));
        Console.WriteLine($"{lines.Sum(it => it.Price)} {lines[0].Price * 2} {lines[0].Price == 19.9m} {lines[1].Price:F2}");
        break;
    case "times":
        foreach (var time in args[1..].Select(it => Read($$"""{"deliverAt":{{it}}}""").DeliverAt!.Value))
            Console.WriteLine($"{Try(() => $"{time.ToDateTime():O}")} {Try(() => $"{(DateTimeOffset)time:O}")}");
        var clock = new DateTime(2027, 1, 5, 9, 30, 0);
        Console.WriteLine(ApiJson.ToJson(new ApiDateTime[] { clock, new DateTimeOffset(clock, TimeSpan.FromHours(8)) }));
        break;
    case "change":
        var order = Read(args[1]);
        Console.WriteLine(ApiJson.ToJson(order with { Id = 2, Remark = null, Paid = true }));
        Console.WriteLine(Read("""{"id":"7","paid":null}""") == new Order { Id = 7 });
        break;
    case "lacks":
        var parcel = Read(args[1]).Parcel!;
        foreach (var it in new[] { parcel with { Insured = false, Note = null }, parcel })
            Console.WriteLine($"{it.Lacks(nameof(it.Number))} {it.Lacks(nameof(it.Insured))} {ApiJson.ToJson(it)}");
        break;
}

async Task Call(HttpClient http, ApiCredentialSource? token = null)
{
    http.DefaultRequestHeaders.Add("X-Api-Key", "key");
    try
    {
        await new ProductionClient(http) { BaseUrl = baseUrl.ToString(), BearerToken = token }
            .CreateOrderAsync(new() { Remark = "a" });
    }
    catch (Exception error)
    {
        Console.Error.WriteLine(error.Message);
        Environment.ExitCode = 1;
    }
}

static Order Read(string json) => JsonSerializer.Deserialize<Order>(json, ApiJson.Options)!;

static string Try(Func<string> convert)
{
    try
    {
        return convert();
    }
    catch (Exception error)
    {
        return error.GetType().Name;
    }
}

/// <summary>Follows redirects where the client cannot turn that off.</summary>
internal sealed class Forwarder : HttpMessageHandler
{
    private readonly HttpMessageInvoker inner = new(new SocketsHttpHandler());

    protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken token) =>
        inner.SendAsync(request, token);
}
