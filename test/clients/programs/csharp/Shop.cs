// Does a whole task against the shop service. shop.test.ts passes an order number and a file to upload.
#:project ../ShopApi.csproj
#:property PublishAot=false
using ShopApi;

var baseUrl = Environment.GetEnvironmentVariable("API_BASE_URL");
var signedOut = new ShopClient { BaseUrl = baseUrl };
var token = (await signedOut.LoginAuthAsync(new() { Username = "ann", Password = "pw" })).Data!.AccessToken;
Console.WriteLine($"signed in: {token}");
var client = new ShopClient { BaseUrl = baseUrl, BearerToken = token };

var order = new OrderDTO
{
    OrderNo = args[0],
    Amount = 12345678901234567.80m,
    Status = "PAID",
    DeliverAt = new DateTime(2027, 1, 5, 9, 30, 0),
};
var id = (await client.CreateOrderAsync(order)).Data!.Value;
Console.WriteLine($"created: {id}");
Console.WriteLine($"duplicate: {await Describe(client.CreateOrderAsync(order))}");

var found = await client.SearchOrdersAllAsync(new() { Status = "NEW" }).ToListAsync();
Console.WriteLine($"found: {found.Count}, from {found[0].OrderNo} to {found[^1].OrderNo}");

var count = 0;
var failure = await Describe(client.PageProductsAllAsync(name: "busy").Select(_ => count++).ToListAsync().AsTask());
Console.WriteLine($"busy: {count}, then {failure}");

var read = (await client.GetOrderAsync(id)).Data!;
Console.WriteLine($"read: {read.Amount} {read.DeliverAt}");
var changed = new OrderDTO
{
    OrderNo = read.OrderNo!,
    Amount = read.Amount!.Value,
    Status = read.Status,
    Remark = "Fragile",
    DeliverAt = read.DeliverAt,
};
Console.WriteLine($"updated: {ApiJson.ToJson((await client.UpdateOrderAsync(id, changed)).Data)}");

Console.WriteLine($"uploaded: {(await client.ImportOrdersAsync(ApiFile.FromPath(args[1]))).Data}");
Console.Write($"exported: {(await client.ExportOrdersAsync()).Text}");
Console.WriteLine($"signed out: {await Describe(signedOut.ExportOrdersStreamAsync())}");

static async Task<string> Describe(Task call)
{
    try
    {
        await call;
        return "no problem";
    }
    catch (ApiProblemException problem)
    {
        return $"{problem.Code} {problem.Title}";
    }
}
