import type { Call } from '../plan';
import { isBearer } from '../printing/credential-names';
import { chooseFirstCall, fence, printTitle } from '../printing/readme';
import { printPageProgram } from './example';
import type { Scope } from './types';

const python = (code: string): string => fence('python', code);

export function printReadme(name: string, scope: Scope): string {
  const { client, names } = scope;
  const { module } = names;
  const first = chooseFirstCall(client);
  const credentials = client.calls.flatMap((call) => call.credentials);
  const spell = (call: Call, method: 'method' | 'all' | 'stream' = 'method'): string =>
    `${names.calls.get(call)![method]}(${call.body || call.parameters.length > 0 ? '...' : ''})`;
  const paged = client.calls.find(({ paging }) => paging);

  const sections = [
    `# ${name}

A typed client for ${printTitle(client)}, with a method for each operation. It needs Python 3.10 or later, and no other package.

${fence('bash', 'python3 -m pip install .')}

${python(printPageProgram(first, scope))}

The API's types are dataclasses in \`${module}.models\`. If this folder has \`examples/\`, each program there runs from here with nothing installed: \`python3 -m examples.${names.calls.get(first)!.example}\`.

## Errors

${python(`from ${module} import ApiProblemError

try:
    client.${spell(first)}
except ApiProblemError as error:
    print(error.status, error.code, error.title, error.detail, error.items)`)}

\`ApiProblemError\` is a failure that the server reports, by a status or inside an envelope. It also has \`type\`, \`instance\`, \`headers\`, the parsed \`body\` and the whole \`reply\`. Its base class, \`ApiError\`, covers a reply that does not fit its type, and a list that breaks off. A failed connection raises \`ConnectionError\`, and a silent server \`TimeoutError\`.`,
    paged &&
      `## Paging

A method that ends in \`_all\` yields the items of every page, from the page that you pass. It gives them all, or raises an error.

${python(`for item in client.${spell(paged, 'all')}:\n    print(item)`)}`,
    `## Settings

The client takes \`base_url\`, \`timeout\` (30 seconds of silence), \`retries\` (2), \`headers\` and \`transport\`. \`with_options\` gives a copy for one call:

${python(`import threading

stop = threading.Event()  # Once it is set, the call raises CancelledError.
client.with_options(
    timeout=5,
    headers={"X-Request-Id": "42"},
    cancel=stop,
    on_reply=lambda reply: print(reply.status, reply.headers["ETag"], reply.body),
).${spell(first)}`)}

A 429 is retried for any method. A 408, 502, 503, 504 or failed connection is retried only for an idempotent method, or with an idempotency key. The client waits as long as \`Retry-After\` says, up to a minute.

A \`transport\` sends one request. Wrap the default one to intercept requests, or call another HTTP library and return an \`HttpResponse(status, headers, chunks, close)\`. It must not follow redirects.

${python(`from ${module} import HttpRequest, HttpResponse, UrllibTransport

send = UrllibTransport()  # It takes urllib's handlers, for a proxy or a certificate.

def trace(request: HttpRequest) -> HttpResponse:
    request.headers["x-trace"] = "on"
    return send(request)

client = ${names.client}(transport=trace)`)}`,
    credentials.length > 0 &&
      `## Credentials

The client takes ${[...new Set(credentials.map((it) => `\`${names.getCredential(it)}\``))].join(', ')}. A credential is a string, or a function that is called for each request.`,
    credentials.some(isBearer) &&
      `With OAuth 2.0 client credentials, the client gets a token and renews it:

${python(`from ${module} import ClientCredentials

oauth = ClientCredentials("id", "secret", scopes=["read"]${client.tokenUrl ? '' : ', token_url="https://example.com/token"'})
client = ${names.client}(token=oauth)`)}`,
    `## Files and streams

A file to send is \`bytes\`, a \`pathlib.Path\`, a file that is open in binary mode, an iterable of \`bytes\`, or \`Upload(filename, content, media_type)\`. It is read while it is sent. A method that ends in \`_stream\` yields a reply's bytes, events or lines as they arrive, and sends its request when you start to iterate. Where the spec declares no body, a method gives an \`ApiReply\` with \`status\`, \`headers\`, \`body\`, \`text\` and \`json()\`.

## Values

- What the client reads, it sends back unchanged: every digit, each \`null\`, and members and enum values that the spec lacks. \`dataclasses.replace\` keeps them too.
- A field that did not arrive is \`None\`, even a required one, and is not sent back.
- A number that may be a decimal is a \`Decimal\`.
- A date-time is an \`ApiDateTime\`, a \`str\` with the server's own text. Convert it with \`to_datetime()\` and \`ApiDateTime(moment)\`.
- An optional field that is \`None\` is left out. Where the default is \`UNSET\`, \`None\` sends \`null\`.
- \`to_json(value)\` gives the JSON that the client would send.`,
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
