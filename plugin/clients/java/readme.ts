import { RETRIES, TIMEOUT_SECONDS } from '../../model/wire/transport';
import type { Call, Client } from '../plan';
import { chooseFirstCall, printTitle } from '../printing/readme';
import type { ClientNames } from './members';
import type { Project } from './package';
import { printDependency } from './maven';

const NOTES = {
  3: 'The jar runs on Spring Boot 3.5 and 4, or without Boot. It brings Jackson 2, which can stand beside Jackson 3.',
  4: 'The jar runs on Spring Boot 4, or without Boot, with Jackson 3 alone.',
};

/** `printFirst` gives the page's program for a call, and the name of its file. */
export function printReadme(
  client: Client,
  project: Project,
  names: ClientNames,
  printFirst: (call: Call) => [fileName: string, program: string],
): string {
  const { className, credentials, methods } = names;
  const [fileName, program] = printFirst(chooseFirstCall(client));
  const paged = client.calls.find(({ paging }) => paging);
  const setters = [...credentials.values()].map(({ name }) => `\`${name}\``).join(', ');
  return `# ${printTitle(client)}: Java client

A client on Spring's \`RestClient\`, with one method for each operation. It needs JDK 17 or later.
${NOTES[project.springBoot]}
It is generated, so generate it again in place of editing it.

## Install

Run \`mvn install\` here, or list this folder as a module of your build. Then depend on it:

\`\`\`xml
${printDependency(project).replace(/^ {4}/gm, '')}
\`\`\`

## The first call

\`\`\`java
${program}
\`\`\`

To try it, save it here as \`${fileName}\` and run \`java RunExample.java ${fileName}\`. That runs any
file of \`examples/\` too. With no \`API_BASE_URL\`, the server is \`${className}.DEFAULT_BASE_URL\`.

Required arguments are a method's parameters. Optional ones are set on its \`...Options\` object. A null
is not sent. Make one client and share it among threads.

## Errors

| Exception | Cause |
| --- | --- |
| \`ApiProblemException\` | An error status, a failure inside an envelope with status 200, or a reply that cannot be used |
| Spring's \`ResourceAccessException\` | No connection, a time-out, or an interrupt |
| \`IOException\`, \`UncheckedIOException\` | A stream that breaks off, or a file that cannot be read |

\`ApiProblemException\` has \`getStatus\`, \`getErrorCode\`, \`getTitle\`, \`getDetail\`, \`getErrors\`, \`getType\`,
\`getInstance\`, \`getHeaders\` and \`getBody\`.

## Pages, streams and files

- A paged operation also has an \`...AllPages\` method${paged ? `, such as \`${methods.get(paged)!.allPages}\`` : ''}. Its \`Stream\` asks for
  each page as you read, and gives every item or throws.
- An operation that sends events, lines or a file also has a \`...Stream\` method. Close what it returns.
- To send a file, pass any Spring \`Resource\`, such as \`new FileSystemResource(path)\`, or
  \`new ApiUpload("a.png", "image/png", bytesOrStream)\`. It is read while it is sent, but Spring holds it in memory
  if the client has an interceptor.

## Settings

Each \`with...\` method gives a cheap copy of the client. Keep the copy, or use it for one call.

| Setting | Meaning |
| --- | --- |
| \`withTimeout(duration)\` | How long the server may stay silent, except in an open stream. The default is ${TIMEOUT_SECONDS} seconds |
| \`withHeader(name, value)\` | A further header |
| \`withRetries(count)\` | The default is ${RETRIES.count}. See below |
| \`withResponseListener(raw -> ...)\` | Shows each reply's \`status()\`, \`headers()\`, \`body()\` and \`text()\` |

To cancel a call, interrupt its thread, as \`Future.cancel(true)\` does.

A ${RETRIES.refused} is retried for any method. A ${RETRIES.transient.join(', ')} or failed connection is retried only if the
method is idempotent or the operation has an idempotency key. The wait is \`Retry-After\`, or a back-off.

To add an interceptor or use your own HTTP client, pass a customizer:

\`\`\`java
var client = new ${className}(baseUrl, builder -> builder
    .requestInterceptor(interceptor)
    .requestFactory(new JdkClientHttpRequestFactory(httpClient)));
\`\`\`

Your HTTP client must not follow redirects: this one does, and takes no credentials to another
origin. One that ignores interrupts, as Apache's does, needs its own time-out for the reply's headers.

## Credentials

${setters ? `Set them with ${setters}. Each takes a string, or a \`Supplier\` that is asked for each request.` : 'No operation takes one.'}
In place of a bearer token, the client can get and renew one by OAuth 2.0 client credentials:

\`\`\`java
client.clientCredentials(new ClientCredentialsGrant(id, secret)${client.tokenUrl ? '' : '\n    .tokenUrl("https://login.example.com/token")'}
    .scopes("read")
    .parameter("audience", "orders"));
\`\`\`

## Values

- Make a model with \`builder()\`, and change one that you have read with \`toBuilder()\`.
- A model goes back as it arrived. \`jsonExtras()\` keeps its nulls and the members that the spec lacks,
  and \`toBuilder()\` carries those over. A field that did not arrive is null, even a required one.
- A field that you set to null is left out, unless it is required and nullable or you call
  \`withNull("field")\`, which a model has if a field is both optional and nullable.
- An \`ApiDateTime\` keeps the server's text. \`ApiDateTime.of\`, \`toLocalDateTime\`, \`toOffsetDateTime\` and
  \`toInstant\` convert it.
- An enum is a record with constants, so a value that the API adds later is kept.
- \`Json.write\` and \`Json.read\` treat a model as the client does.
`;
}
