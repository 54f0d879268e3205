/** The whole client: a class library that needs no package. */
import { TIMEOUT_SECONDS } from '../../model/wire/transport';
import { zipFiles } from '../printing/archive';
import type { Block } from '../printing/support';
import { indent, toCommentText } from '../printing/text';
import { printClient } from './client';
import { printInvocation, type ModelPrinter } from './download';
import {
  chooseCallSupport,
  chooseModelSupport,
  joinSections,
  listUsings,
  printBlocks,
  toBlock,
  usesEncoding,
  usesTimes,
} from './file';
import { escapeXml, INDENT, printStatement } from './syntax';
import type { PrintContext } from './types';

function printProjectFile({ client }: PrintContext): string {
  const { title, version } = client.api.info;
  // MSBuild would expand `$(x)`, `@(x)` and `%41`.
  const description = escapeXml(toCommentText(title)).replace(
    /[$@%]/g,
    (it) => `%${it.charCodeAt(0).toString(16)}`,
  );
  return `<Project Sdk="Microsoft.NET.Sdk">

  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <Version>${/^(0|[1-9]\d{0,3})(\.(0|[1-9]\d{0,3})){2}$/.test(version) ? version : '1.0.0'}</Version>
    <Description>A client for ${description}</Description>
    <GenerateDocumentationFile>true</GenerateDocumentationFile>
    <!-- A member has a comment only if the spec describes it. -->
    <NoWarn>$(NoWarn);CS1591</NoWarn>
  </PropertyGroup>

</Project>
`;
}

function printReadme(context: PrintContext): string {
  const { client, names } = context;
  const call =
    client.calls.find((it) => it.method === 'GET' && it.result.kind === 'json') ?? client.calls[0]!;
  const invocation = printInvocation(call, names.calls.get(call)!.method, context);
  const example = printStatement(call.result.kind === 'empty' ? 'await ' : 'var result = await ', invocation);
  const [credential] = names.credentials.values();
  const creation = credential
    ? `\n    .AddTypedClient(http => new ${names.client}(http) { ${credential} = builder.Configuration["Api:Token"] })`
    : '';
  return `# ${names.namespace}

A typed client for .NET 10, with a method for each operation. It needs no package.
Add it to your project with \`dotnet add reference\`, or publish it with \`dotnet pack\`.

Register it with \`IHttpClientFactory\`:

\`\`\`csharp
builder.Services
    .AddHttpClient<${names.client}>(http =>
    {
        http.BaseAddress = new(builder.Configuration["Api:BaseUrl"]!);
        http.Timeout = TimeSpan.FromSeconds(${TIMEOUT_SECONDS});
    })
    .ConfigurePrimaryHttpMessageHandler(ApiHttp.CreateHandler)${creation};
\`\`\`

Keep \`ApiHttp.CreateHandler\`: .NET's default handler would take an API key along a redirect to another host.
Without a container, write \`new ${names.client}(new HttpClient(ApiHttp.CreateHandler()))\`.

\`\`\`csharp
try
{
${indent(example, INDENT)}
}
catch (ApiProblemException problem)
{
    Console.Error.WriteLine($"{problem.Status} {problem.Code}: {problem.Items.Count} invalid values");
}
\`\`\`

A paged operation has a second method, ending in \`AllAsync\`, that yields the items of every page.
An operation that can stream has one ending in \`StreamAsync\`, that yields each item as it arrives.
A call throws \`TimeoutException\` if the server is silent for \`HttpClient.Timeout\`. An open stream has no limit.
`;
}

export function zipProject(context: PrintContext, printModels: ModelPrinter): Uint8Array {
  const { client, names } = context;
  const code = [toBlock(printClient(client.calls, context, true))];
  const models = printModels(client.types);
  const support = chooseCallSupport(code, usesTimes([...code, ...models]));
  const printFile = (blocks: Block[], ...usings: string[]): string =>
    joinSections([...listUsings(blocks), ...usings], `namespace ${names.namespace};`, printBlocks(blocks));
  const encoding = usesEncoding(support) ? [`using static ${names.namespace}.ApiEncoding;`] : [];
  return zipFiles(names.namespace, [
    ['README.md', printReadme(context)],
    [`${names.namespace}.csproj`, printProjectFile(context)],
    [`${names.client}.cs`, printFile(code, ...encoding)],
    ['Models.cs', printFile(models)],
    ['Support.cs', printFile([...support, ...chooseModelSupport(models)])],
  ]);
}
