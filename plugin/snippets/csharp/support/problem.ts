/** The C# that reads an error's reason, made from the table in `model/wire/error-fields.ts`. */
import { DEFAULT_ERROR_TITLE, ERROR_EXCERPT_LENGTH, ERROR_FIELDS } from '../../../model/wire/error-fields';
import { wrapText } from '../../printing/text';
import { quote } from '../syntax';

function printPaths(paths: readonly string[], margin: string): string {
  const lines = wrapText(paths.map(quote).join(', '), 88);
  return lines.length === 1 && lines[0]!.length < 60 ? ` ${lines[0]}` : ['', ...lines].join(`\n${margin}`);
}

const MARGIN = ' '.repeat(12);

export const PROBLEM_TYPES = [
  `/// <summary>One fault in a request, often of one field.</summary>
public sealed record ApiProblemItem(string Message, string? Field, string? Code);`,
  `/// <summary>A reply that is no success, with the reason that its body gives.</summary>
public sealed class ApiProblemException(HttpStatusCode status) : HttpRequestException(null, null, status)
{
    public int Status { get; } = (int)status;
    public required string Title { get; init; }
    public string? Code { get; init; }
    public string? Detail { get; init; }
    public IReadOnlyList<ApiProblemItem> Items { get; init; } = [];
    public string Body { get; init; } = "";
    public HttpResponseHeaders? Headers { get; init; }

    public override string Message =>
        $"{Status} {Title}{(Code is null ? "" : $" ({Code})")}{(Detail is null ? "" : $": {Detail}")}"
        + string.Concat(Items.Select(it => $"\\n  {(it.Field is null ? "" : $"{it.Field}: ")}{it.Message}"));

    internal static ApiProblemException Read(HttpResponseMessage response, string body)
    {
        var json = Parse(body);
        string[] lists =
        [${printPaths(ERROR_FIELDS.items, MARGIN)},
        ];
        var items = lists.Select(path => ReadItems(json.At(path.Split('.'))))
            .FirstOrDefault(it => it is not []) ?? [];
        var title = Find(json,${printPaths(ERROR_FIELDS.title, MARGIN)});
        var detail = Find(json,${printPaths(ERROR_FIELDS.detail, MARGIN)});
        var code = Find(json,${printPaths(ERROR_FIELDS.code, MARGIN)});
        if ((title ?? detail) is null && items is []) detail = string.Concat(body.Trim().Take(${ERROR_EXCERPT_LENGTH}));
        return new(response.StatusCode)
        {
            Title = title ?? ${quote(DEFAULT_ERROR_TITLE)},
            Code = code ?? items.FirstOrDefault()?.Code,
            Detail = detail == title || detail is "" ? null : detail,
            Items = items,
            Body = body,
            Headers = response.Headers,
        };
    }

    private static JsonElement Parse(string body)
    {
        try
        {
            return JsonElement.Parse(body);
        }
        catch (JsonException)
        {
            return default;
        }
    }

    private static string? Find(JsonElement json, params string[] paths) =>
        paths.Select(path => json.At(path.Split('.')).AsText()).FirstOrDefault(it => it is not null);

    private static ApiProblemItem[] ReadItems(JsonElement json) => json.ValueKind is JsonValueKind.Object
        ? [.. json.EnumerateObject().SelectMany(it =>
            (it.Value.AsList() ?? [it.Value]).Select(item => ReadItem(item, it.Name)))]
        : [.. (json.AsList() ?? []).Select(item => ReadItem(item, null))];

    private static ApiProblemItem ReadItem(JsonElement item, string? field)
    {
        string[] fields =
        [${printPaths(ERROR_FIELDS.itemField, MARGIN)},
        ];
        field ??= fields.Select(path => item.At(path.Split('.')))
            .Select(it => it.AsList() is { } steps ? string.Join('.', steps) : it.AsText())
            .FirstOrDefault(it => it is not (null or ""));
        var message = Find(item,${printPaths(ERROR_FIELDS.itemMessage, MARGIN)});
        return new(message ?? item.AsText() ?? item.GetRawText(), field, Find(item,${printPaths(ERROR_FIELDS.itemCode, MARGIN)}));
    }
}`,
];

/** The members of `ApiJsonPaths`, which errors and paging read raw JSON with. */
export const PATH_MEMBERS = [
  `/// <summary>The value at a path, or an undefined one. A step of * is an object's first member.</summary>
public static JsonElement At(this JsonElement root, string[] path) => path.Aggregate(root, (json, step) =>
    json.ValueKind is JsonValueKind.Object
        ? json.EnumerateObject().FirstOrDefault(it => step == "*" || it.Name == step).Value
        : json.AsList() is { } items && int.TryParse(step, CultureInfo.InvariantCulture, out var index)
            ? items.ElementAtOrDefault(index < 0 ? items.Length + index : index)
            : default);`,
  `public static JsonElement[]? AsList(this JsonElement json) =>
    json.ValueKind is JsonValueKind.Array ? [.. json.EnumerateArray()] : null;`,
  `public static string? AsText(this JsonElement json) =>
    json.ValueKind is JsonValueKind.String or JsonValueKind.Number && json.ToString() is not "" and var text
        ? text
        : null;`,
];
