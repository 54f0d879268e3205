// The service that users.yaml describes, and two specs of cases/quirks. It prints its URL once it listens.
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder(args);
builder.Logging.ClearProviders();
builder.Services.AddControllers();
var app = builder.Build();
app.Use((context, next) => !context.Request.Path.StartsWithSegments("/users") || context.Request.Headers["X-Api-Key"] == "secret"
    ? next(context)
    : Results.Problem(statusCode: 401, detail: "The API key is wrong.").ExecuteAsync(context));
app.MapControllers();
app.Lifetime.ApplicationStarted.Register(() => Console.WriteLine(app.Urls.Single()));
app.Run("http://127.0.0.1:0");

public record ApiResponse<T>(T Data, string TraceId);

public record PagedResult<T>(IEnumerable<T> Items, int PageNumber, int TotalPages, int TotalCount);

/// <summary>The spec does not list Auditor, as if the service had gained it since.</summary>
[JsonConverter(typeof(JsonStringEnumConverter))]
public enum Role { Member, Admin, Auditor }

[JsonPolymorphic(TypeDiscriminatorPropertyName = "$type")]
[JsonDerivedType(typeof(EmailContact), "email")]
[JsonDerivedType(typeof(PhoneContact), "phone")]
[JsonDerivedType(typeof(PagerContact), "pager")]
public abstract record Contact;

public record EmailContact(string Address) : Contact;

public record PhoneContact(string Number) : Contact;

/// <summary>The spec does not list this one either.</summary>
public record PagerContact(int Code) : Contact;

public record UserDto(long Id, string Name, string? Nickname, Role Role, Contact Contact, DateTime CreatedAt);

public record CreateUser([MinLength(2)] string Name, Role Role, Contact Contact);

[ApiController, Route("users")]
public class UsersController : ControllerBase
{
    private static readonly DateTime Opening = new(2026, 1, 15, 9, 30, 0);

    private static readonly UserDto[] Users =
    [
        new(1, "Ada", "ada", Role.Admin, new EmailContact("ada@example.com"), Opening),
        new(2, "Bo", null, Role.Member, new PhoneContact("555-0100"), Opening),
        new(9007199254740993, "Zoë", null, Role.Auditor, new PagerContact(7), Opening),
    ];

    [HttpGet]
    public PagedResult<UserDto> List([Range(1, 100)] int pageNumber = 1, [Range(1, 100)] int pageSize = 2) => new(
        Users.Skip((pageNumber - 1) * pageSize).Take(pageSize),
        pageNumber,
        (Users.Length + pageSize - 1) / pageSize,
        Users.Length);

    [HttpGet("{id}")]
    public ActionResult<ApiResponse<UserDto>> Get(long id) =>
        Users.FirstOrDefault(it => it.Id == id) is { } user ? Wrap(user) : NotFound();

    [HttpPost]
    public ActionResult<ApiResponse<UserDto>> Create(CreateUser user)
    {
        if (Users.All(it => it.Name != user.Name))
            return Created("users/4", Wrap(new(4, user.Name, null, user.Role, user.Contact, Opening)));
        ModelState.AddModelError(nameof(user.Name), "The name is taken.");
        return ValidationProblem();
    }

    [HttpPatch("{id}")]
    public ApiResponse<UserDto> Update(long id, JsonObject changes)
    {
        var user = Users.First(it => it.Id == id);
        return Wrap(changes.TryGetPropertyValue("nickname", out var given) ? user with { Nickname = (string?)given } : user);
    }

    /// <summary>Sends each user, and then stays open.</summary>
    [HttpGet("events")]
    public IResult Watch(CancellationToken cancellationToken)
    {
        async IAsyncEnumerable<UserDto> Produce()
        {
            foreach (var user in Users) yield return user;
            await Task.Delay(Timeout.Infinite, cancellationToken);
        }
        return TypedResults.ServerSentEvents(Produce(), "user");
    }

    private ApiResponse<UserDto> Wrap(UserDto user) => new(user, HttpContext.TraceIdentifier);
}

public class Line
{
    public string? Sku { get; set; }
    public int Count { get; set; }
}

public class OrderForm
{
    public string? Note { get; set; }
    public List<Line> Lines { get; set; } = [];
}

public record Kiln(int Shelves, double Litres);

[ApiController]
public class QuirksController : ControllerBase
{
    private static readonly List<Kiln> Kilns = [new(3, 40.5), new(5, 1e21)];

    /// <summary>Answers with what it has bound.</summary>
    [HttpPost("orders")]
    public OrderForm PlaceOrder([FromForm] OrderForm order) => order;

    [HttpGet("kilns")]
    public PagedResult<Kiln> ListKilns([Range(1, 100)] int page = 1) =>
        new(Kilns.Skip(page - 1).Take(1), page, Kilns.Count, Kilns.Count);

    [HttpPost("kilns")]
    public NoContentResult AddKiln(Kiln kiln)
    {
        Kilns.Add(kiln);
        return NoContent();
    }
}
