import { identifyCredential, isBearer, listDistinctCredentials } from '../printing/credential-names';
import { chooseFirstCall, fence } from '../printing/readme';
import { printPageCall, printRunCommand } from './example';
import type { PrintContext } from './types';

function describeCredentials({ client, names }: PrintContext): string {
  const credentials = [...listDistinctCredentials(client.calls).values()];
  const bearer = credentials.find(isBearer);
  const [first, token] = [credentials[0], bearer].map(
    (it) => it && names.credentials.get(identifyCredential(it)),
  );
  const provider = `A credential (${[...names.credentials.values()].map((it) => `\`${it}\``).join(', ')}) is a string, or a function that is asked for each request:

\`\`\`csharp
client.${first} = new(() => File.ReadAllText("/run/secrets/token"));
client.${first} = new(async cancellationToken => await FetchTokenAsync(cancellationToken));
\`\`\``;
  const oauth = `With OAuth 2.0 client credentials, the client gets the token and renews it. Make one source, and share it:

\`\`\`csharp
client.${token} = new OAuthTokenSource(clientId, clientSecret)
{
    TokenUrl = "https://login.example.com/oauth/token",${client.tokenUrl ? " // The default is the spec's." : ''}
    Scopes = ["read"],
    Parameters = { ["audience"] = "api" },
};
\`\`\``;
  const digest = `For HTTP Digest, write \`new ${names.client}(new(ApiHttp.CreateDigestHandler("user:password")))\`.`;
  const sections = [first && provider, token && oauth, client.calls.some((it) => it.digest) && digest];
  return sections.filter(Boolean).join('\n\n') || 'No operation takes a credential.';
}

export function printReadme(context: PrintContext): string {
  const { client, namespace } = context.names;
  const call = chooseFirstCall(context.client);
  const program = printPageCall(call, context).replace(/^#:.*\n/gm, '');
  return `# ${namespace}

A typed client for .NET 10, with a method for each operation. It needs no package. Keep this folder beside your project's, and run \`dotnet add reference ../${namespace}\` there, or publish it with \`dotnet pack\`.

${fence('csharp', program)}

If this folder has \`examples/\`, run one from here with \`${printRunCommand(call, context)}\`.

## Errors

A failure throws \`ApiProblemException\`, also where an envelope reports it with status 200. It has \`Status\`, \`Code\`, \`Title\`, \`Detail\`, \`Type\`, \`Instance\` and \`Items\`, and the reply's \`Headers\` and \`Body\`. A failed connection throws \`HttpRequestException\`, a silent server \`TimeoutException\`, and a reply that does not fit its type \`ApiReplyException\`.

## Pages, streams and files

- A method that ends in \`AllAsync\` yields the items of every page to \`await foreach\`. It gives them all or throws.
- One that ends in \`StreamAsync\` yields events or lines as they arrive, or gives a file as a \`Stream\`.
- To upload, pass \`ApiFile.FromPath(path)\`, \`new ApiFile(name, stream)\` or \`new ApiFile(name, bytes)\`. Each also takes a media type.

## Settings

The client has \`BaseUrl\`, \`Headers\`, \`Timeout\` and \`MaxRetries\`. \`Timeout\` is how long the server may stay silent, by default 30 seconds; it does not limit an open stream of events. A 429 is retried twice, with back-off and \`Retry-After\`. So are a 408, 502, 503, 504 and a failed connection, if the operation is safe to repeat.

Each method takes a \`CancellationToken\`. \`With\` gives a copy of the client for one call, which can also show the raw reply:

\`\`\`csharp
var once = client.With(
    timeout: TimeSpan.FromSeconds(5),
    headers: new() { ["X-Trace"] = "42" },
    onReply: reply => Console.WriteLine($"{reply.Status} {reply.Headers} {reply.Text}"));
\`\`\`

## Credentials

${describeCredentials(context)}

## Your own HttpClient

Pass one to the constructor, or register the client with \`IHttpClientFactory\`. Its \`BaseAddress\`, \`Timeout\`, default headers and handlers apply.

\`\`\`csharp
builder.Services
    .AddHttpClient<${client}>(http => http.BaseAddress = new("https://api.example.com"))
    .ConfigurePrimaryHttpMessageHandler(ApiHttp.CreateHandler);
\`\`\`

The client follows redirects itself, and calls another origin without your credentials, headers and handlers. So it turns off a handler's \`AllowAutoRedirect\`, and throws if it is too late for that, or if a handler changes a request's method or origin.

## Values

An object that you read goes back as it arrived, nulls and unknown members included, but for what you change: \`order with { Note = "x" }\`. If you serialize one yourself, pass \`ApiJson.Options\`.

A required member that arrives as \`null\` or not at all has its type's default, and goes back as it came until you set it. \`order.Lacks(nameof(order.Paid))\` tells that from a real \`false\` or \`0\`.

| Type | Use |
| --- | --- |
| \`ApiNumber\` | Keeps every digit. It converts from any number, and to \`decimal\`, which throws if digits would be lost. \`ToDouble()\` rounds |
| \`ApiDateTime\` | Keeps the server's \`Text\`. It converts from \`DateTime\`, \`DateTimeOffset\` and a string. \`ToDateTime()\` is the clock time; \`ToDateTimeOffset()\` throws if there is no offset |
| \`Optional<T>\` | Is sent only if you set it, even to \`null\` |
| An enum | Is a struct with constants, so it also holds a value that the API gains later |
| A union | Has its variant in \`Value\`, or a \`JsonElement\` if none fits |
`;
}
