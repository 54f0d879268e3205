// The code of the guide's .NET page, and further calls that the test checks.
using UsersApi;

var builder = Host.CreateApplicationBuilder(args);
builder.Logging.ClearProviders();

builder.Services
    .AddHttpClient<UsersClient>(http =>
    {
        http.BaseAddress = new(builder.Configuration["Users:BaseUrl"]!);
        http.Timeout = TimeSpan.FromSeconds(30);
    })
    .ConfigurePrimaryHttpMessageHandler(ApiHttp.CreateHandler)
    .AddTypedClient(http => new UsersClient(http) { XApiKey = builder.Configuration["Users:Key"] });

using var host = builder.Build();
var client = host.Services.GetRequiredService<UsersClient>();
using var stopping = new CancellationTokenSource();
var cancellationToken = stopping.Token;

PagedResult<UserDto> page = await client.ListUsersAsync(pageSize: 2, cancellationToken: cancellationToken);
Console.WriteLine($"{page.Items.Count} of {page.TotalCount}");

await foreach (var user in client.ListUsersAllAsync(cancellationToken: cancellationToken))
{
    var contact = user.Contact.Value switch
    {
        EmailContact email => email.Address,
        PhoneContact phone => phone.Number,
        _ => "a kind of contact that the API gained later",
    };
    Console.WriteLine($"{user.Id} {user.Role}: {contact}");
}

await client
    .With(
        timeout: TimeSpan.FromSeconds(20),
        headers: new() { ["X-Trace"] = "42" },
        onReply: reply => Console.WriteLine($"{reply.Status} {reply.ContentHeaders.ContentType}"))
    .GetUserAsync(1, cancellationToken);

try
{
    var contact = new Contact(new EmailContact { Address = "x@example.com" });
    await client.CreateUserAsync(new() { Name = "X", Role = Role.Member, Contact = contact }, cancellationToken);
}
catch (ApiProblemException problem) when (problem.Status == 400)
{
    foreach (var item in problem.Items) Console.WriteLine($"{item.Field}: {item.Message}");
}

var kept = await client.UpdateUserAsync(1, new(), cancellationToken);
var cleared = await client.UpdateUserAsync(1, new() { Nickname = null }, cancellationToken);
Console.WriteLine($"kept {kept.Data.Nickname}, cleared {cleared.Data.Nickname is null}");

try
{
    await foreach (var item in client.WatchUsersStreamAsync(cancellationToken))
    {
        Console.WriteLine($"{item.EventType} {item.Data.Id} {item.Data.CreatedAt:O}");
        if (item.Data.Role == new Role("Auditor")) stopping.CancelAfter(50);
    }
}
catch (OperationCanceledException)
{
    Console.WriteLine("cancelled");
}
